package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.REPLICATION;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import java.util.List;
import java.util.StringJoiner;

/** Prices read from a few of Heston's quotes, against what Heston's model itself gives. */
final class ReplicationCases {
    private ReplicationCases() {}

    /** Makes a contract that ends at a time. */
    private interface ContractByExpiry {
        ReferenceCase of(TrialInputs inputs, ReferenceHeston model, double years);
    }

    static List<CaseFamily> families() {
        return List.of(
                family(
                        "Variance swaps",
                        "formula",
                        (inputs, model, years) -> VarianceCases.continuousSwap(
                                inputs, model, inputs.oneIn(3) ? years * inputs.uniform(0.2, 0.6) : 0, years)),
                family("Gamma swaps", "integral", VarianceCases::gammaSwap),
                family("Corridors tested on PREVIOUS", "simulation", corridors("PREVIOUS")),
                family("Corridors tested on CURRENT", "simulation", corridors("CURRENT")),
                family("Corridors tested on BOTH", "simulation", corridors("BOTH")),
                family(
                        "Volatility swaps",
                        "FFT",
                        (inputs, model, years) -> ReferenceCase.byTransform(
                                Trades.volatilitySwap(0.2, Trades.continuous(0, years)),
                                inputs.market(),
                                model.json())),
                family(
                        "Europeans",
                        "FFT",
                        (inputs, model, years) -> new RandomVanilla(
                                        inputs,
                                        false,
                                        0,
                                        years,
                                        StrictMath.exp(inputs.uniform(-2, 1.5) * Math.sqrt(model.variation(0, years))))
                                .byTransform(model)));
    }

    /**
     * Up, down and two-sided corridors; some conditional, and some in the middle of their first period. Periods are
     * weekly for PREVIOUS and daily otherwise, since crossings over long periods are often refused.
     */
    private static ContractByExpiry corridors(String test) {
        return (inputs, model, years) -> {
            int periods = (int) Math.ceil(years * (test.equals("PREVIOUS") ? 52 : 252));
            double start = inputs.oneIn(3) ? -inputs.uniform(0.1, 0.9) * years / periods : 0;
            double deviation = Math.sqrt(model.variation(0, years));
            String lower = "lower:" + 100 * StrictMath.exp(inputs.uniform(-1.5, -0.3) * deviation);
            String upper = "upper:" + 100 * StrictMath.exp(inputs.uniform(0.3, 1.2) * deviation);
            double near = 100 * StrictMath.exp(inputs.uniform(-0.3, 0.8) * deviation);
            String barriers = inputs.oneOf(lower, upper, lower + "," + upper, "lower:" + near, "upper:" + near);
            String swap = Trades.with(
                    Trades.onVariance("SWAP", deviation * deviation / years, Trades.uniform(start, years, periods)),
                    "initialLevel:%s,corridor:{%s,test:'%s',conditional:%s}"
                            .formatted(start < 0 ? inputs.uniform(99, 101) : 100, barriers, test, inputs.oneIn(3)));
            return ReferenceCase.by("{type:'MONTE_CARLO',paths:32768}", swap, inputs.market(), model.json());
        };
    }

    private static CaseFamily family(String name, String truth, ContractByExpiry contracts) {
        return new CaseFamily(name + " from Heston's quotes", truth, inputs -> quoted(inputs, contracts), REPLICATION);
    }

    /** Three to 25 strikes at each of three expiries; the contract ends at the last, or between it and the one before. */
    private static ReferenceCase quoted(TrialInputs inputs, ContractByExpiry contracts) {
        ReferenceHeston model = ReferenceHeston.heston(inputs);
        double last = inputs.spread(0.25, 2);
        ReferenceCase reference = contracts.of(inputs, model, inputs.oneIn(2) ? last : last * inputs.uniform(0.5, 1));
        int strikes = (int) inputs.spread(3, 26);
        double reach = Math.min(inputs.uniform(0.8, 3.5), strikes / 2.0);
        StringJoiner quotes = new StringJoiner(",", ",quotes:[", "]}]}");
        for (double years : new double[] {last / 4, last / 2, last}) {
            for (int i = 0; i < strikes; i++) {
                double deviations = reach * (1.6 * i / (strikes - 1) - 1);
                RandomVanilla option = new RandomVanilla(
                        inputs,
                        deviations > 0,
                        0,
                        years,
                        StrictMath.exp(deviations * Math.sqrt(model.variation(0, years))));
                quotes.add("{expiryYears:%s,strike:%s,optionType:'%s',price:%s}"
                        .formatted(
                                years,
                                100 * option.strike(),
                                option.call() ? "CALL" : "PUT",
                                100 * option.byTransform(model).truth()));
            }
        }
        return new ReferenceCase(
                reference.contract(),
                inputs.market().replace("}]}", quotes.toString()),
                "{type:'IMPLIED_SURFACE'}",
                reference.truth(),
                reference.doubt());
    }
}
