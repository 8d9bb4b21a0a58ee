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
import static dev.cordillera.validation.Method.FFT;
import static dev.cordillera.validation.Method.PSEUDO;
import static dev.cordillera.validation.Method.SOBOL;

import dev.cordillera.risk.GreekName;
import dev.cordillera.support.Trades;
import dev.cordillera.validation.Model.Clocked;
import dev.cordillera.validation.Model.Jumps;
import dev.cordillera.validation.Model.SquareRoot;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** Greeks against the derivatives of closed forms, and against narrow differences of known values. */
final class GreekCases {
    private GreekCases() {}

    /** A Greek of a lognormal European, from the forward's mean, the variance and Black's d1. */
    private interface Slope {
        double of(Vanilla option, Jumps model, double mean, double deviation, double d1);
    }

    static List<Family> families() {
        return List.of(
                european(
                        DELTA,
                        (option, model, mean, deviation, d1) ->
                                mean * (Formulas.normal(d1) - (option.call() ? 0 : 1)) / 100),
                european(GAMMA, (option, model, mean, deviation, d1) -> mean * Formulas.density(d1) / deviation / 1e4),
                european(
                        VEGA,
                        (option, model, mean, deviation, d1) ->
                                mean * Formulas.density(d1) * model.volatility() * option.years() / deviation),
                new Family(
                        "DELTA of digitals, Black-Scholes", "formula", GreekCases::digitalDelta, SOBOL.of(DELTA, AUTO)),
                new Family(
                        "DELTA of Europeans, Heston",
                        "integral",
                        draw -> delta(draw, SquareRoot.heston(draw), draw.spread(0.1, 2)),
                        SOBOL.of(DELTA, AUTO)),
                new Family(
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

    private static Family differenced(
            GreekName name, String contracts, String truth, Function<Draw, MovableCase> cases, Method... methods) {
        return new Family(
                name + " of " + contracts,
                truth,
                draw -> cases.apply(draw).greek(name),
                Arrays.stream(methods).map(method -> method.of(name, AUTO)).toArray(Method[]::new));
    }

    /** Each trial judges one of the parameters. */
    private static Family parameters(String contracts, Function<Draw, MovableCase> cases, String... names) {
        return new Family(
                PARAMETERS + " of " + contracts,
                "integral",
                draw -> cases.apply(draw).toParameter(draw.oneOf(names)),
                FFT.of(PARAMETERS, AUTO),
                SOBOL.of(PARAMETERS, AUTO));
    }

    private static MovableCase mertonEuropean(Draw draw) {
        Jumps model = Jumps.either(draw);
        return movableEuropean(draw, model, move -> move.applyTo(model), Known.ROUNDING);
    }

    private static MovableCase hestonEuropean(Draw draw) {
        SquareRoot model = draw.oneIn(2) ? SquareRoot.heston(draw) : SquareRoot.crisisHeston(draw);
        return movableEuropean(draw, model, move -> move.applyTo(model), Known.QUADRATURE);
    }

    private static MovableCase movableEuropean(
            Draw draw, Model model, Function<MarketMove, Model.Solved> moved, double doubt) {
        Vanilla option = Vanilla.near(draw, model, 0);
        return move -> {
            double years = option.years() - move.of(MarketMove.TIME);
            double forward = move.spot() / 100 * move.growth(draw, years);
            double put = forward * moved.apply(move).put(years, option.strike() / forward);
            double value = move.discount(draw, years) * (put + (option.call() ? forward - option.strike() : 0));
            return new Known(option.json(), draw.market(), model.json(), value, doubt);
        };
    }

    private static MovableCase crisisVarianceOption(Draw draw) {
        SquareRoot model = SquareRoot.crisisHestonOrBates(draw);
        double years = draw.spread(0.1, 1);
        double strike = model.variation(0, years) / years * draw.spread(0.7, 1.4);
        String contract = Trades.onVariance(draw.oneOf("CALL", "PUT"), strike, Trades.continuous(0, years));
        return move -> {
            Known moved = Known.byTransform(
                    contract, draw.market(), move.applyTo(model).json());
            return new Known(contract, draw.market(), model.json(), moved.truth(), moved.doubt());
        };
    }

    private static Family european(GreekName name, Slope slope) {
        Function<Draw, Known> cases = draw -> {
            Jumps model = Jumps.either(draw);
            Vanilla option = Vanilla.near(draw, model, 0);
            double greek = model.mixed(option.years(), (centre, variance) -> {
                double deviation = Math.sqrt(variance);
                double d1 = (centre + variance - StrictMath.log(option.moneyness())) / deviation;
                return slope.of(option, model, StrictMath.exp(centre + variance / 2), deviation, d1);
            });
            double truth = draw.discount(option.years()) * draw.growth(option.years()) * greek;
            return new Known(option.json(), draw.market(), model.json(), truth, Known.ROUNDING * Math.abs(truth));
        };
        return new Family(
                name + " of Europeans, Black-Scholes and Merton",
                "formula",
                cases,
                FFT.of(name, AUTO),
                SOBOL.of(name, AUTO));
    }

    private static Known digitalDelta(Draw draw) {
        Jumps model = Jumps.none(draw);
        double years = draw.spread(0.1, 2);
        double deviation = Math.sqrt(model.variation(0, years));
        double d2 = draw.uniform(-2, 2);
        double barrier = StrictMath.exp((draw.carry() + model.drift()) * years - d2 * deviation);
        return new Known(
                BasketCases.range(
                        BasketCases.coupon("ALTIPLANO", barrier) + ",initialLevels:[{asset:'A',level:100}]", years, 1),
                draw.market(),
                BasketCases.basket(List.of(model), 0, ""),
                draw.discount(years) * Formulas.density(d2) / deviation / 100,
                0);
    }

    /** The likelihood ratio needs a period that is long beside nu. */
    private static Known gammaClockDelta(Draw draw) {
        Clocked model = Clocked.gamma(draw);
        return delta(draw, model, model.nu() * draw.spread(1, 4));
    }

    /** A central difference of the study's own put, good to about 1e-9. */
    private static Known delta(Draw draw, Model.Solved model, double years) {
        double moneyness = StrictMath.exp(draw.uniform(-1.5, 1) * Math.sqrt(model.variation(0, years)));
        DoubleUnaryOperator put = spot -> spot * model.put(years, moneyness / spot);
        double slope = (put.applyAsDouble(1 + 1e-5) - put.applyAsDouble(1 - 1e-5)) / 2e-5;
        return new Known(
                new Vanilla(draw, false, 0, years, moneyness).json(),
                draw.market(),
                model.json(),
                draw.discount(years) * draw.growth(years) * slope / 100,
                0);
    }
}
