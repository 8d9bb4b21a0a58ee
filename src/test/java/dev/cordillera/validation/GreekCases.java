package dev.cordillera.validation;

import static dev.cordillera.risk.GreekEstimator.AUTO;
import static dev.cordillera.risk.GreekEstimator.LIKELIHOOD_RATIO;
import static dev.cordillera.risk.GreekName.CORRELATION;
import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.GAMMA;
import static dev.cordillera.risk.GreekName.PARAMETERS;
import static dev.cordillera.risk.GreekName.RHO;
import static dev.cordillera.risk.GreekName.THETA;
import static dev.cordillera.risk.GreekName.VANNA;
import static dev.cordillera.risk.GreekName.VEGA;
import static dev.cordillera.risk.GreekName.VOLGA;
import static dev.cordillera.validation.StudiedMethod.FFT;
import static dev.cordillera.validation.StudiedMethod.PSEUDO;
import static dev.cordillera.validation.StudiedMethod.SOBOL;

import dev.cordillera.risk.GreekName;
import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import dev.cordillera.validation.ReferenceModel.ReferenceVarianceGamma;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** Greeks against the derivatives of closed forms, and against narrow differences of known values. */
final class GreekCases {
    private GreekCases() {}

    /** A Greek of a lognormal European, from the forward's mean, the variance and Black's d1. */
    private interface BlackGreekFormula {
        double of(RandomVanilla option, ReferenceMerton model, double mean, double deviation, double d1);
    }

    static List<CaseFamily> families() {
        return List.of(
                european(
                        DELTA,
                        (option, model, mean, deviation, d1) ->
                                mean * (ReferenceFormulas.normal(d1) - (option.call() ? 0 : 1)) / 100),
                european(
                        GAMMA,
                        (option, model, mean, deviation, d1) -> mean * ReferenceFormulas.density(d1) / deviation / 1e4),
                european(
                        VEGA,
                        (option, model, mean, deviation, d1) ->
                                mean * ReferenceFormulas.density(d1) * model.volatility() * option.years() / deviation),
                new CaseFamily(
                        "DELTA of digitals, Black-Scholes", "formula", GreekCases::digitalDelta, SOBOL.of(DELTA, AUTO)),
                new CaseFamily(
                        "DELTA of Europeans, Heston",
                        "integral",
                        inputs -> delta(inputs, ReferenceHeston.heston(inputs), inputs.spread(0.1, 2)),
                        SOBOL.of(DELTA, AUTO)),
                new CaseFamily(
                        "DELTA of Europeans, Variance Gamma",
                        "integral",
                        GreekCases::gammaClockDelta,
                        PSEUDO.of(DELTA, LIKELIHOOD_RATIO)),
                differenced(
                        THETA,
                        "Europeans, Black-Scholes and Merton",
                        "formula",
                        GreekCases::mertonEuropean,
                        FFT,
                        SOBOL),
                differenced(
                        RHO, "Europeans, Black-Scholes and Merton", "formula", GreekCases::mertonEuropean, FFT, SOBOL),
                differenced(
                        VANNA,
                        "Europeans, Black-Scholes and Merton",
                        "formula",
                        GreekCases::mertonEuropean,
                        FFT,
                        SOBOL),
                differenced(
                        VOLGA,
                        "Europeans, Black-Scholes and Merton",
                        "formula",
                        GreekCases::mertonEuropean,
                        FFT,
                        SOBOL),
                parameters(
                        "Europeans, Heston, crisis included",
                        GreekCases::hestonEuropean,
                        "v0",
                        "kappa",
                        "theta",
                        "sigma",
                        "rho"),
                differenced(CORRELATION, "Everests, Black-Scholes and Merton", "formula", BasketCases::everest, SOBOL),
                differenced(RHO, "accumulators, crisis VG-Sato", "integral", CliquetCases::satoAccumulator, FFT, SOBOL),
                parameters(
                        "accumulators, crisis VG-Sato", CliquetCases::satoAccumulator, "sigma", "nu", "theta", "gamma"),
                differenced(
                        DELTA,
                        "seasoned cliquets, Black-Scholes and Merton",
                        "integral",
                        SeasonedCases::cliquet,
                        FFT,
                        SOBOL),
                differenced(
                        THETA,
                        "seasoned cliquets, Black-Scholes and Merton",
                        "integral",
                        SeasonedCases::cliquet,
                        FFT,
                        SOBOL),
                differenced(
                        DELTA,
                        "seasoned variance options, Black-Scholes",
                        "integral",
                        SeasonedCases::variancePut,
                        FFT,
                        SOBOL),
                differenced(
                        VEGA,
                        "seasoned variance options, Black-Scholes",
                        "integral",
                        SeasonedCases::variancePut,
                        FFT,
                        SOBOL),
                differenced(
                        THETA,
                        "seasoned variance options, Black-Scholes",
                        "integral",
                        SeasonedCases::variancePut,
                        FFT,
                        SOBOL),
                differenced(
                        THETA,
                        "seasoned variance options, crisis Heston and Bates",
                        "FFT",
                        SeasonedCases::crisisVarianceOption,
                        SOBOL),
                differenced(
                        VEGA,
                        "continuous variance options, crisis Heston and Bates",
                        "FFT",
                        GreekCases::crisisVarianceOption,
                        SOBOL));
    }

    private static CaseFamily differenced(
            GreekName name,
            String contracts,
            String truth,
            Function<TrialInputs, BumpableCase> cases,
            StudiedMethod... methods) {
        return new CaseFamily(
                name + " of " + contracts,
                truth,
                inputs -> cases.apply(inputs).greek(name),
                Arrays.stream(methods).map(method -> method.of(name, AUTO)).toArray(StudiedMethod[]::new));
    }

    /** Each trial judges one of the parameters. */
    private static CaseFamily parameters(String contracts, Function<TrialInputs, BumpableCase> cases, String... names) {
        return new CaseFamily(
                PARAMETERS + " of " + contracts,
                "integral",
                inputs -> cases.apply(inputs).toParameter(inputs.oneOf(names)),
                FFT.of(PARAMETERS, AUTO),
                SOBOL.of(PARAMETERS, AUTO));
    }

    private static BumpableCase mertonEuropean(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.either(inputs);
        return movableEuropean(inputs, model, move -> move.applyTo(model), ReferenceCase.ROUNDING);
    }

    private static BumpableCase hestonEuropean(TrialInputs inputs) {
        ReferenceHeston model = inputs.oneIn(2) ? ReferenceHeston.heston(inputs) : ReferenceHeston.crisisHeston(inputs);
        return movableEuropean(inputs, model, move -> move.applyTo(model), ReferenceCase.QUADRATURE);
    }

    private static BumpableCase movableEuropean(
            TrialInputs inputs,
            ReferenceModel model,
            Function<TrialShifts, ReferenceModel.ReferencePutModel> moved,
            double doubt) {
        RandomVanilla option = RandomVanilla.near(inputs, model, 0);
        return move -> {
            double years = option.years() - move.of(TrialShifts.TIME);
            double forward = move.spot() / 100 * move.growth(inputs, years);
            double put = forward * moved.apply(move).put(years, option.strike() / forward);
            double value = move.discount(inputs, years) * (put + (option.call() ? forward - option.strike() : 0));
            return new ReferenceCase(option.json(), inputs.market(), model.json(), value, doubt);
        };
    }

    private static BumpableCase crisisVarianceOption(TrialInputs inputs) {
        ReferenceHeston model = ReferenceHeston.crisisHestonOrBates(inputs);
        double years = inputs.spread(0.1, 1);
        double strike = model.variation(0, years) / years * inputs.spread(0.7, 1.4);
        String contract = Trades.onVariance(inputs.oneOf("CALL", "PUT"), strike, Trades.continuous(0, years));
        return move -> {
            ReferenceCase moved = ReferenceCase.byTransform(
                    contract, inputs.market(), move.applyTo(model).json());
            return new ReferenceCase(contract, inputs.market(), model.json(), moved.truth(), moved.doubt());
        };
    }

    private static CaseFamily european(GreekName name, BlackGreekFormula slope) {
        Function<TrialInputs, ReferenceCase> cases = inputs -> {
            ReferenceMerton model = ReferenceMerton.either(inputs);
            RandomVanilla option = RandomVanilla.near(inputs, model, 0);
            double greek = model.mixed(option.years(), (centre, variance) -> {
                double deviation = Math.sqrt(variance);
                double d1 = (centre + variance - StrictMath.log(option.moneyness())) / deviation;
                return slope.of(option, model, StrictMath.exp(centre + variance / 2), deviation, d1);
            });
            double truth = inputs.discount(option.years()) * inputs.growth(option.years()) * greek;
            return new ReferenceCase(
                    option.json(), inputs.market(), model.json(), truth, ReferenceCase.ROUNDING * Math.abs(truth));
        };
        return new CaseFamily(
                name + " of Europeans, Black-Scholes and Merton",
                "formula",
                cases,
                FFT.of(name, AUTO),
                SOBOL.of(name, AUTO));
    }

    private static ReferenceCase digitalDelta(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.none(inputs);
        double years = inputs.spread(0.1, 2);
        double deviation = Math.sqrt(model.variation(0, years));
        double d2 = inputs.uniform(-2, 2);
        double barrier = StrictMath.exp((inputs.carry() + model.drift()) * years - d2 * deviation);
        return new ReferenceCase(
                BasketCases.range(
                        BasketCases.coupon("ALTIPLANO", barrier) + ",initialLevels:[{asset:'A',level:100}]", years, 1),
                inputs.market(),
                BasketCases.basket(List.of(model), 0, ""),
                inputs.discount(years) * ReferenceFormulas.density(d2) / deviation / 100,
                0);
    }

    /** The likelihood ratio needs a period that is long beside nu. */
    private static ReferenceCase gammaClockDelta(TrialInputs inputs) {
        ReferenceVarianceGamma model = ReferenceVarianceGamma.gamma(inputs);
        return delta(inputs, model, model.nu() * inputs.spread(1, 4));
    }

    /** A central difference of the study's own put, good to about 1e-9. */
    private static ReferenceCase delta(TrialInputs inputs, ReferenceModel.ReferencePutModel model, double years) {
        double moneyness = StrictMath.exp(inputs.uniform(-1.5, 1) * Math.sqrt(model.variation(0, years)));
        DoubleUnaryOperator put = spot -> spot * model.put(years, moneyness / spot);
        double slope = (put.applyAsDouble(1 + 1e-5) - put.applyAsDouble(1 - 1e-5)) / 2e-5;
        return new ReferenceCase(
                new RandomVanilla(inputs, false, 0, years, moneyness).json(),
                inputs.market(),
                model.json(),
                inputs.discount(years) * inputs.growth(years) * slope / 100,
                0);
    }
}
