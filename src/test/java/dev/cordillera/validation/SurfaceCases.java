package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.REPLICATION;
import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static dev.cordillera.validation.StudiedMethod.SOBOL_BARE;

import dev.cordillera.math.Normal;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;

/** Paths on a surface of a model's quotes, against what that model gives for the contracts that the quotes fix. */
final class SurfaceCases {
    /** The expiries, as shares of the last. Contracts start and end on them. */
    private static final double[] EXPIRIES = {0.01, 0.04, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1};

    private static final int STRIKES = 20;
    private static final String LOCAL = "{type:'LOCAL_VOLATILITY'}";

    private SurfaceCases() {}

    /** Makes a contract that ends at a time. */
    private interface SurfaceContract {
        ReferenceCase of(TrialInputs inputs, ReferenceHeston quoting, double years);
    }

    static List<CaseFamily> families() {
        BiFunction<TrialInputs, ReferenceHeston, String> local = (inputs, quoting) -> LOCAL;
        BiFunction<TrialInputs, ReferenceHeston, String> other = (inputs, quoting) -> leveraged(inputs);
        BiFunction<TrialInputs, ReferenceHeston, String> own =
                (inputs, quoting) -> "{type:'LOCAL_STOCHASTIC',stochastic:" + quoting.json() + "}";
        SurfaceContract swap = (inputs, quoting, years) ->
                VarianceCases.continuousSwap(inputs, quoting, inputs.oneIn(3) ? years / 2 : 0, years);
        SurfaceContract european =
                (inputs, quoting, years) -> option(inputs, quoting, 0, years).byTransform(quoting);
        return List.of(
                family("Europeans, local volatility on Heston's quotes", "FFT", local, european, SOBOL_BARE),
                family("Variance swaps, local volatility on Heston's quotes", "formula", local, swap, SOBOL_BARE),
                family("Europeans, another leveraged model on Heston's quotes", "FFT", other, european, SOBOL_BARE),
                family(
                        "Variance swaps, another leveraged model on Heston's quotes",
                        "formula",
                        other,
                        swap,
                        SOBOL_BARE),
                family(
                        "Forward starts, leveraged Heston on its own quotes",
                        "FFT",
                        own,
                        (inputs, quoting, years) ->
                                option(inputs, quoting, years / 2, years / 2).byTransform(quoting),
                        SOBOL),
                family(
                        "Variance options, leveraged Heston on its own quotes",
                        "FFT",
                        own,
                        SurfaceCases::varianceOption,
                        SOBOL),
                family(
                        "DELTA of Europeans, local volatility on Heston's quotes",
                        "formula",
                        local,
                        SurfaceCases::stickyStrikeDelta,
                        SOBOL_BARE.of(GreekName.DELTA, GreekEstimator.AUTO),
                        REPLICATION.of(GreekName.DELTA, GreekEstimator.AUTO)),
                family(
                        "DELTA of Europeans, another leveraged model on Heston's quotes",
                        "formula",
                        other,
                        SurfaceCases::stickyStrikeDelta,
                        SOBOL_BARE.of(GreekName.DELTA, GreekEstimator.AUTO)),
                new CaseFamily(
                        "Europeans, local volatility on Bates's quotes", "FFT", SurfaceCases::underJumps, SOBOL_BARE));
    }

    private static CaseFamily family(
            String name,
            String truth,
            BiFunction<TrialInputs, ReferenceHeston, String> model,
            SurfaceContract contract,
            StudiedMethod... methods) {
        return new CaseFamily(
                name,
                truth,
                inputs -> {
                    ReferenceHeston quoting = ReferenceHeston.heston(inputs);
                    double years = inputs.spread(0.25, 1);
                    return quoted(
                            contract.of(inputs, quoting, years), inputs, quoting, years, model.apply(inputs, quoting));
                },
                methods);
    }

    /** Jumps make the smiles of the first days as steep as real ones. */
    private static ReferenceCase underJumps(TrialInputs inputs) {
        ReferenceHeston quoting = ReferenceHeston.bates(inputs);
        double years = inputs.spread(0.25, 1);
        return quoted(option(inputs, quoting, 0, years).byTransform(quoting), inputs, quoting, years, LOCAL);
    }

    private static String leveraged(TrialInputs inputs) {
        String stochastic = inputs.oneIn(2)
                ? ReferenceHeston.heston(inputs).json()
                : "{type:'BERGOMI_TWO_FACTOR',forwardVariances:[{endYears:1,variance:0.04}],nu:%s,theta:0.245,k1:5.35,k2:0.28,rho12:0,rhoSpot1:-0.759,rhoSpot2:-0.487}"
                        .formatted(inputs.uniform(0.5, 1.8));
        return "{type:'LOCAL_STOCHASTIC',stochastic:%s,mixing:%s}".formatted(stochastic, inputs.uniform(0.3, 1));
    }

    private static RandomVanilla option(TrialInputs inputs, ReferenceHeston quoting, double start, double years) {
        double deviations = inputs.uniform(-2, 1);
        return new RandomVanilla(
                inputs,
                deviations > 0,
                start,
                years,
                StrictMath.exp(deviations * Math.sqrt(quoting.variation(start, start + years))));
    }

    private static ReferenceCase varianceOption(TrialInputs inputs, ReferenceHeston quoting, double years) {
        double strike = quoting.variation(0, years) / years * inputs.spread(0.7, 1.5);
        return ReferenceCase.byTransform(
                Trades.onVariance(inputs.oneOf("CALL", "PUT"), strike, Trades.continuous(0, years)),
                inputs.market(),
                quoting.json());
    }

    /** Each strike keeps its volatility, so the delta is Black's at that volatility. */
    private static ReferenceCase stickyStrikeDelta(TrialInputs inputs, ReferenceHeston quoting, double years) {
        RandomVanilla option = option(inputs, quoting, 0, years);
        ReferenceCase price = option.byTransform(quoting);
        double deviation = price.price("{type:'FFT'}").analytics().impliedVolatility() * Math.sqrt(years);
        double call = Normal.cdf(-StrictMath.log(option.moneyness()) / deviation + deviation / 2);
        return price.withTruth(
                inputs.discount(years) * inputs.growth(years) * (call - (option.call() ? 0 : 1)) / 100, 1e-10);
    }

    /** Strikes run from five deviations below the forward to three above. */
    private static ReferenceCase quoted(
            ReferenceCase reference, TrialInputs inputs, ReferenceHeston quoting, double last, String model) {
        StringJoiner quotes = new StringJoiner(",", ",quotes:[", "]}]}");
        for (double share : EXPIRIES) {
            double years = share * last;
            for (int i = 0; i < STRIKES; i++) {
                double deviations = 8.0 * i / (STRIKES - 1) - 5;
                RandomVanilla option = new RandomVanilla(
                        inputs,
                        deviations > 0,
                        0,
                        years,
                        StrictMath.exp(deviations * Math.sqrt(quoting.variation(0, years))));
                ReferenceCase price = option.byTransform(quoting);
                if (price.truth() > 1e4 * price.doubt()) {
                    quotes.add("{expiryYears:%s,strike:%s,optionType:'%s',price:%s}"
                            .formatted(
                                    years, 100 * option.strike(), option.call() ? "CALL" : "PUT", 100 * price.truth()));
                }
            }
        }
        return new ReferenceCase(
                reference.contract(),
                inputs.market().replace("}]}", quotes.toString()),
                model,
                reference.truth(),
                reference.doubt());
    }
}
