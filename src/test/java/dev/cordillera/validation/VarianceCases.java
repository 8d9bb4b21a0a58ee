package dev.cordillera.validation;

import static dev.cordillera.validation.Method.CLOSED_FORM;
import static dev.cordillera.validation.Method.DENSITY_QMC;
import static dev.cordillera.validation.Method.FFT;
import static dev.cordillera.validation.Method.PSEUDO;
import static dev.cordillera.validation.Method.PSEUDO_BARE;
import static dev.cordillera.validation.Method.SOBOL;
import static dev.cordillera.validation.Method.SOBOL_BARE;
import static dev.cordillera.validation.Method.SOBOL_BARE_FEW_PATHS;
import static dev.cordillera.validation.Method.SOBOL_FEW_PATHS;
import static dev.cordillera.validation.Method.STRATIFIED;
import static dev.cordillera.validation.Method.STRATIFIED_BARE;

import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import dev.cordillera.validation.Model.Clocked;
import dev.cordillera.validation.Model.Jumps;
import dev.cordillera.validation.Model.Reciprocal;
import dev.cordillera.validation.Model.SquareRoot;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Products on realised variance. A plain swap is its own control, so it is simulated only without controls. */
final class VarianceCases {
    private VarianceCases() {}

    static List<Family> families() {
        return List.of(
                new Family(
                        "Continuous variance swaps, nine models",
                        "formula",
                        VarianceCases::continuousSwap,
                        CLOSED_FORM),
                new Family(
                        "Discrete variance options, Black-Scholes",
                        "formula",
                        draw -> chiSquarePut(
                                draw, Jumps.none(draw), (int) draw.spread(2, 64), draw.spread(1 / 252.0, 1 / 12.0)),
                        CLOSED_FORM,
                        SOBOL,
                        PSEUDO_BARE),
                new Family(
                        "Long daily variance options, Black-Scholes",
                        "formula",
                        draw -> chiSquarePut(draw, Jumps.none(draw), draw.manyPeriods(), 1 / 252.0),
                        CLOSED_FORM,
                        SOBOL_FEW_PATHS),
                new Family("Continuous variance puts, Merton", "formula", VarianceCases::jumpsPut, FFT, SOBOL),
                new Family("Puts on one squared return, Merton", "formula", VarianceCases::oneReturnPut, FFT),
                new Family(
                        "Continuous variance options, minimal market",
                        "FFT",
                        VarianceCases::minimalMarket,
                        DENSITY_QMC),
                new Family(
                        "Continuous variance options, Heston",
                        "FFT",
                        option(SquareRoot::heston, false),
                        SOBOL,
                        SOBOL_BARE,
                        PSEUDO),
                new Family(
                        "Continuous variance options, Heston far from Feller",
                        "FFT",
                        option(SquareRoot::farFromFeller, false),
                        SOBOL,
                        SOBOL_BARE),
                new Family(
                        "Discrete variance options, Heston",
                        "FFT",
                        option(draw -> draw.oneIn(3) ? SquareRoot.farFromFeller(draw) : SquareRoot.heston(draw), true),
                        SOBOL,
                        PSEUDO,
                        STRATIFIED,
                        STRATIFIED_BARE),
                new Family("Discrete variance options, Bates", "FFT", option(SquareRoot::bates, true), SOBOL),
                new Family("Discrete variance options, Merton", "FFT", option(Jumps::merton, true), SOBOL),
                new Family("Continuous variance options, 3/2", "FFT", option(Reciprocal::ordinary, false), SOBOL),
                new Family(
                        "Continuous variance options, extreme 3/2",
                        "FFT",
                        option(Reciprocal::extreme, false),
                        SOBOL,
                        SOBOL_BARE),
                new Family(
                        "Continuous variance options, VG and VG-Sato",
                        "FFT",
                        option(draw -> draw.oneIn(2) ? Clocked.gamma(draw) : Clocked.sato(draw), false),
                        SOBOL),
                new Family(
                        "Continuous variance options, crisis Heston, Bates, VG and VG-Sato",
                        "FFT",
                        option(
                                draw -> draw.oneIn(3) ? Clocked.crisis(draw) : SquareRoot.crisisHestonOrBates(draw),
                                false),
                        SOBOL),
                new Family(
                        "Discrete variance options, crisis Heston and Bates",
                        "FFT",
                        option(SquareRoot::crisisHestonOrBates, true),
                        SOBOL),
                new Family("Far variance calls, Heston and Bates", "FFT", VarianceCases::farCall, SOBOL, SOBOL_BARE),
                new Family(
                        "Discrete variance swaps, Heston far from Feller",
                        "CLOSED_FORM",
                        swap(SquareRoot::farFromFeller),
                        SOBOL_BARE,
                        STRATIFIED_BARE),
                new Family(
                        "Long daily variance swaps, Heston and Bates, crisis included",
                        "CLOSED_FORM",
                        draw -> swap(
                                draw,
                                draw.oneIn(2) ? SquareRoot.any(draw) : SquareRoot.crisisHestonOrBates(draw),
                                draw.manyPeriods(),
                                252),
                        SOBOL_BARE_FEW_PATHS),
                new Family("Discrete variance swaps, extreme 3/2", "AUTO", swap(Reciprocal::extreme), SOBOL_BARE),
                new Family(
                        "Discrete variance swaps, lognormal variance",
                        "CLOSED_FORM",
                        swap(GaussianLogVariance::any),
                        SOBOL_BARE,
                        PSEUDO_BARE),
                new Family(
                        "Gamma swaps, Heston",
                        "integral",
                        draw -> gammaSwap(draw, SquareRoot.heston(draw), draw.spread(0.1, 2)),
                        SOBOL),
                new Family(
                        "Corridor swaps, Black-Scholes and Merton",
                        "formula",
                        VarianceCases::corridor,
                        SOBOL,
                        PSEUDO_BARE));
    }

    /** Calls, puts, volatility options and swaps, and capped swaps, struck around the mean. */
    private static Function<Draw, Known> option(Function<Draw, Model> models, boolean discrete) {
        return draw -> {
            Model model = models.apply(draw);
            double start = draw.start() / (discrete ? 4 : 1);
            int periods = draw.integer(4, 24);
            double end = start + (discrete ? periods / draw.oneOf(252.0, 52.0) : draw.spread(0.1, 2));
            String schedule = discrete ? Trades.uniform(start, end, periods) : Trades.continuous(start, end);
            double strike = model.variation(start, end) / (end - start) * draw.spread(0.7, 1.4);
            String contract = switch (draw.integer(0, 4)) {
                case 0 -> Trades.volatilitySwap(Math.sqrt(strike), schedule);
                case 1 ->
                    Trades.with(Trades.onVariance("SWAP", strike, schedule), "capMultiple:" + draw.uniform(1.1, 1.5));
                case 2 -> Trades.onVariance("PUT", strike, schedule);
                default -> Trades.onVariance("CALL", strike, schedule);
            };
            return Known.by("{type:'FFT',tolerance:1e-7}", contract, draw.market(), model.json());
        };
    }

    private static Known farCall(Draw draw) {
        Model model = SquareRoot.any(draw);
        double years = draw.spread(0.25, 2);
        double strike = model.variation(0, years) / years * draw.spread(2.5, 8);
        return Known.byTransform(
                Trades.onVariance("CALL", strike, Trades.continuous(0, years)), draw.market(), model.json());
    }

    private static Function<Draw, Known> swap(Function<Draw, Model> models) {
        return draw -> swap(draw, models.apply(draw), draw.integer(4, 40), draw.oneOf(252.0, 52.0));
    }

    private static Known swap(Draw draw, Model model, int periods, double periodsPerYear) {
        String schedule = Trades.uniform(0, periods / periodsPerYear, periods);
        return Known.by(Pricing.AUTO, Trades.onVariance("SWAP", 0.04, schedule), draw.market(), model.json());
    }

    private static Known continuousSwap(Draw draw) {
        Model model = draw.oneOf(
                Jumps.either(draw), SquareRoot.any(draw), Clocked.gamma(draw), GaussianLogVariance.any(draw));
        double start = draw.start();
        return continuousSwap(draw, model, start, start + draw.spread(0.02, 5));
    }

    static Known continuousSwap(Draw draw, Model model, double start, double end) {
        double variance = model.variation(start, end) / (end - start);
        return new Known(
                Trades.onVariance("SWAP", 0.04, Trades.continuous(start, end)),
                draw.market(),
                model.json(),
                draw.discount(end) * (variance - 0.04),
                Known.ROUNDING * (1 + variance));
    }

    static Known gammaSwap(Draw draw, SquareRoot model, double years) {
        return gammaSwap(draw, model, years, model.weightedVariation(years, draw.carry()));
    }

    static Known gammaSwap(Draw draw, Model model, double years, double weightedVariation) {
        return new Known(
                Trades.with(Trades.onVariance("SWAP", 0.04, Trades.continuous(0, years)), "gammaWeighted:true"),
                draw.market(),
                model.json(),
                draw.discount(years) * (weightedVariation / years - 0.04),
                Known.QUADRATURE);
    }

    private static Known chiSquarePut(Draw draw, Jumps model, int periods, double step) {
        double strike = model.variation(0, 1) * StrictMath.exp(draw.uniform(-1.5, 1.5) / Math.sqrt(periods));
        double years = periods * step;
        double put = Formulas.putOnSquares(
                strike * years, periods, (draw.carry() + model.drift()) * step, model.variation(0, step));
        return put(draw, model, strike, Trades.uniform(0, years, periods), years, put);
    }

    /** Given their number, the squared jumps are a noncentral chi-square. */
    private static Known jumpsPut(Draw draw) {
        Jumps model = Jumps.merton(draw);
        double years = draw.spread(0.1, 2);
        double diffusion = model.volatility() * model.volatility();
        double room = (model.variation(0, 1) - diffusion) * draw.spread(0.3, 3);
        double put = Formulas.overPoisson(
                model.intensity() * years,
                n -> Formulas.putOnSquares(room * years, n, model.mean(), model.deviation() * model.deviation()));
        return put(draw, model, diffusion + room, Trades.continuous(0, years), years, put);
    }

    private static Known oneReturnPut(Draw draw) {
        Jumps model = Jumps.merton(draw);
        double years = draw.spread(1 / 252.0, 1);
        double strike = model.variation(0, 1) * draw.spread(0.2, 5);
        double put = model.mixed(
                years,
                (mean, variance) -> Formulas.putOnSquares(strike * years, 1, mean + draw.carry() * years, variance));
        return put(draw, model, strike, Trades.uniform(0, years, 1), years, put);
    }

    private static Known put(Draw draw, Model model, double strike, String schedule, double years, double onSum) {
        return new Known(
                Trades.onVariance("PUT", strike, schedule),
                draw.market(),
                model.json(),
                draw.discount(years) * onSum / years,
                Known.QUADRATURE * strike);
    }

    private static Known minimalMarket(Draw draw) {
        double variance = draw.spread(0.03, 0.5);
        return Known.byTransform(
                Trades.onVariance(
                        draw.oneOf("CALL", "PUT"),
                        variance * draw.spread(0.8, 1.5),
                        Trades.continuous(0, draw.spread(0.5, 10))),
                draw.market(),
                "{type:'MINIMAL_MARKET',alpha0:%s,eta:%s}".formatted(100 * variance, variance * draw.spread(0.5, 2)));
    }

    /** Each return is independent of the price before it, which decides whether it counts. */
    private static Known corridor(Draw draw) {
        Jumps model = Jumps.either(draw);
        int periods = draw.integer(4, 26);
        double step = draw.spread(1 / 252.0, 1 / 12.0);
        double years = periods * step;
        double deviation = Math.sqrt(model.variation(0, years));
        double lower = StrictMath.exp(-deviation * draw.uniform(0.1, 1.5));
        double upper = StrictMath.exp(deviation * draw.uniform(0.1, 1.5));
        double counted = 1
                + IntStream.range(1, periods)
                        .mapToDouble(i -> model.above(i * step, lower / draw.growth(i * step))
                                - model.above(i * step, upper / draw.growth(i * step)))
                        .sum();
        double square = model.mixed(step, (mean, variance) -> variance + StrictMath.pow(mean + draw.carry() * step, 2));
        return new Known(
                Trades.with(
                        Trades.onVariance("SWAP", 0.04, Trades.uniform(0, years, periods)),
                        "corridor:{lower:%s,upper:%s}".formatted(100 * lower, 100 * upper)),
                draw.market(),
                model.json(),
                draw.discount(years) * (counted * square / years - 0.04),
                Known.QUADRATURE);
    }
}
