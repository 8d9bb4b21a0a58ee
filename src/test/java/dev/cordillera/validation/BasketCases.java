package dev.cordillera.validation;

import static dev.cordillera.validation.Method.PSEUDO;
import static dev.cordillera.validation.Method.PSEUDO_BARE;
import static dev.cordillera.validation.Method.SOBOL;
import static dev.cordillera.validation.Method.SOBOL_BARE;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.Model.Clocked;
import dev.cordillera.validation.Model.Jumps;
import dev.cordillera.validation.Model.SquareRoot;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mountain ranges, on assets with one correlation between every pair. */
final class BasketCases {
    static final String BETTER_OF_TWO = "type:'ATLAS',dropWorst:1,dropBest:0,strike:0";

    private BasketCases() {}

    static List<Family> families() {
        return List.of(
                new Family(
                        "Everest on two, Black-Scholes and Merton",
                        "formula",
                        draw -> everest(draw).today(),
                        SOBOL,
                        PSEUDO),
                new Family("Everest and Atlas on two, correlated Heston", "PDE", hestonPair(SquareRoot::heston), SOBOL),
                new Family(
                        "Everest and Atlas on two, correlated Heston far from Feller",
                        "PDE",
                        hestonPair(SquareRoot::farFromFeller),
                        SOBOL),
                new Family(
                        "Everest and Atlas on two, correlated crisis Heston",
                        "PDE",
                        hestonPair(SquareRoot::crisisHeston),
                        SOBOL,
                        PSEUDO),
                new Family(
                        "Atlas on two, Variance Gamma on one clock", "integral", BasketCases::atlasOnOneClock, SOBOL),
                new Family(
                        "Altiplano digitals on up to six, Black-Scholes",
                        "integral",
                        draw -> digital(draw, draw.uniform(-2, 0.3)),
                        SOBOL,
                        PSEUDO_BARE),
                new Family(
                        "Remote Altiplano digitals, Black-Scholes",
                        "integral",
                        draw -> digital(draw, draw.oneIn(2) ? draw.uniform(-4.5, -3) : draw.uniform(1.5, 3)),
                        SOBOL),
                new Family(
                        "Annapurna digitals, independent Heston and Bates",
                        "FFT",
                        BasketCases::independentDigitals,
                        SOBOL),
                new Family(
                        "Himalayas, correlated Heston, Bates and Merton",
                        "martingale",
                        draw -> himalaya(draw, false),
                        SOBOL_BARE,
                        PSEUDO_BARE),
                new Family(
                        "Floored Himalayas on two, Black-Scholes",
                        "integral",
                        BasketCases::flooredHimalaya,
                        SOBOL,
                        PSEUDO),
                new Family("Himalayas, Wang's Variance Gamma", "martingale", draw -> himalaya(draw, true), SOBOL_BARE));
    }

    static String basket(List<? extends Model> models, double correlation, String more) {
        int count = models.size();
        List<String> marginals = IntStream.range(0, count)
                .mapToObj(i -> "{asset:'%s',model:%s}"
                        .formatted(Draw.asset(i), models.get(i).json()))
                .toList();
        List<List<Double>> matrix = IntStream.range(0, count)
                .mapToObj(i -> IntStream.range(0, count)
                        .mapToObj(j -> i == j ? 1 : correlation)
                        .toList())
                .toList();
        return "{type:'BASKET',marginals:%s,correlation:%s%s}".formatted(marginals, matrix, more);
    }

    static String range(String terms, double years, int periods) {
        return "{%s,notional:1,schedule:%s}".formatted(terms, Trades.uniform(0, years, periods));
    }

    /** Margrabe's formula for the lesser of two lognormals, from their means and the variance of their log ratio. */
    private static double lesser(double first, double second, double variance) {
        return second - Formulas.blackPut(first, second, variance);
    }

    static MovableCase everest(Draw draw) {
        Jumps first = Jumps.either(draw);
        Jumps second = Jumps.either(draw);
        double correlation = draw.uniform(-0.5, 0.95);
        double years = draw.spread(0.25, 3);
        return move -> new Known(
                range("type:'EVEREST'", years, 1),
                draw.market(2),
                basket(List.of(first, second), correlation, ""),
                draw.discount(years)
                        * draw.growth(years)
                        * meanOfLesser(first, second, 1, correlation + move.of(MarketMove.CORRELATION), years),
                Known.QUADRATURE);
    }

    /** Of two martingales, the first of which starts at 1. */
    static double meanOfLesser(Jumps first, Jumps second, double secondStart, double correlation, double years) {
        double covariance = correlation * first.volatility() * second.volatility() * years;
        return first.mixed(
                years,
                (a, u) -> second.mixed(
                        years, (b, v) -> lesser(exp(a + u / 2), secondStart * exp(b + v / 2), u + v - 2 * covariance)));
    }

    /** An Everest, or an Atlas that keeps the better of the two. Half the correlations are high, where steps err most. */
    private static Function<Draw, Known> hestonPair(Function<Draw, SquareRoot> models) {
        return draw -> {
            SquareRoot first = models.apply(draw);
            SquareRoot second = models.apply(draw);
            double correlation = draw.uniform(draw.oneIn(2) ? 0.7 : -0.5, 0.95);
            double years = draw.spread(0.25, 2);
            boolean better = draw.oneIn(3);
            HestonPairPde.Solution lesser = HestonPairPde.meanOfLesser(first, second, correlation, years, 1);
            return new Known(
                    range(better ? BETTER_OF_TWO : "type:'EVEREST'", years, 1),
                    draw.market(2),
                    basket(List.of(first, second), correlation, ""),
                    draw.discount(years) * draw.growth(years) * (better ? 2 - lesser.value() : lesser.value()),
                    lesser.doubt());
        };
    }

    /** Dropping the worse of two leaves their sum less the lesser. */
    private static Known atlasOnOneClock(Draw draw) {
        Clocked first = Clocked.gamma(draw);
        double nu = first.nu();
        Clocked second = new Clocked(draw.spread(0.08, 0.4), nu, draw.uniform(-0.35, 0.05), 0);
        double correlation = draw.uniform(-0.5, 0.9);
        double years = draw.spread(0.25, 3);
        double lesser = meanOfLesserOnOneClock(first, second, correlation, years);
        return new Known(
                range(BETTER_OF_TWO, years, 1),
                draw.market(2),
                basket(List.of(first, second), correlation, ",commonNu:" + nu),
                draw.discount(years) * draw.growth(years) * (2 - lesser),
                Known.QUADRATURE);
    }

    static double meanOfLesserOnOneClock(Clocked first, Clocked second, double correlation, double years) {
        double nu = first.nu();
        double rate =
                first.sigma() * (first.sigma() - 2 * correlation * second.sigma()) + second.sigma() * second.sigma();
        return Formulas.overGamma(
                years / nu, g -> lesser(first.level(years, nu * g), second.level(years, nu * g), rate * nu * g));
    }

    /** Given their common factor, the assets end above the barrier independently. */
    private static Known digital(Draw draw, double deviations) {
        double volatility = draw.spread(0.12, 0.4);
        List<Jumps> models = Stream.generate(() -> new Jumps(volatility * draw.spread(0.8, 1.25), 0, 0, 0))
                .limit(draw.integer(1, 6))
                .toList();
        double correlation = draw.uniform(0.1, 0.9);
        double years = draw.spread(0.25, 3);
        double barrier = exp(deviations * volatility * Math.sqrt(years));
        double chance = Formulas.overNormal(factor -> models.stream()
                .mapToDouble(model ->
                        ((draw.carry() + model.drift()) * years - log(barrier)) / Math.sqrt(model.variation(0, years)))
                .map(d -> Formulas.normal((d + Math.sqrt(correlation) * factor) / Math.sqrt(1 - correlation)))
                .reduce(1, (a, b) -> a * b));
        return new Known(
                range(coupon("ALTIPLANO", barrier), years, 1),
                draw.market(models.size()),
                basket(models, correlation, ""),
                draw.discount(years) * chance,
                Known.QUADRATURE);
    }

    static String coupon(String type, double barrier) {
        return "type:'%s',coupon:1,participation:0,strike:1,lowerBarrier:%s".formatted(type, barrier);
    }

    /** Each asset's chance is the slope of its calls in the strike. */
    private static Known independentDigitals(Draw draw) {
        List<SquareRoot> models = Stream.generate(() -> SquareRoot.any(draw))
                .limit(draw.integer(1, 3))
                .toList();
        double years = draw.spread(0.25, 2);
        double barrier = exp(draw.uniform(-0.4, 0.05) * Math.sqrt(years));
        ToDoubleBiFunction<Model, Double> call = (model, strike) -> Known.byTransform(
                        Trades.vanilla("CALL", strike, 0, years), draw.market(), model.json())
                .truth();
        double chance = models.stream()
                .mapToDouble(
                        model -> (call.applyAsDouble(model, barrier - 1e-4) - call.applyAsDouble(model, barrier + 1e-4))
                                / 2e-4
                                / draw.discount(years))
                .reduce(1, (a, b) -> a * b);
        return new Known(
                range(coupon("ANNAPURNA", barrier), years, 1),
                draw.market(models.size()),
                basket(models, 0, ""),
                draw.discount(years) * chance,
                0);
    }

    /**
     * Given the first period, the second is a call on the asset that remains. The first is integrated along the gap between
     * the assets, which decides the removal, and across it.
     */
    private static Known flooredHimalaya(Draw draw) {
        Jumps[] models = {Jumps.none(draw), Jumps.none(draw)};
        double correlation = draw.uniform(-0.5, 0.9);
        double step = draw.spread(0.25, 1.5);
        double a = models[0].volatility() * Math.sqrt(step);
        double b = models[1].volatility() * Math.sqrt(step);
        double gap = Math.sqrt(a * a - 2 * correlation * a * b + b * b);
        double across = a * b * Math.sqrt(1 - correlation * correlation) / gap;
        double floor = draw.uniform(-0.7, 2) * Math.max(a, b);
        double growth = draw.growth(step);
        DoubleBinaryOperator given = (x, y) -> {
            double first = growth * exp(a * (a - correlation * b) / gap * x + across * y - a * a / 2);
            double second = growth * exp(b * (correlation * a - b) / gap * x + across * y - b * b / 2);
            double forward = Math.min(first, second) * growth;
            double strike = floor + 2 - Math.max(first, second);
            return floor + forward - strike + Formulas.blackPut(forward, strike, first < second ? a * a : b * b);
        };
        double mean = Formulas.integral(
                x -> Formulas.density(x) * Formulas.overNormal(y -> given.applyAsDouble(x, y)),
                -9,
                (a * a - b * b) / 2 / gap,
                9);
        return new Known(
                range("type:'HIMALAYA',aggregation:'SUM',globalFloor:" + floor, 2 * step, 2),
                draw.market(2),
                basket(List.of(models), correlation, ""),
                draw.discount(2 * step) * mean,
                10 * Known.QUADRATURE);
    }

    /** With no carry each asset is a martingale, stopped when it is removed, so the locked returns sum to 0 on average. */
    private static Known himalaya(Draw draw, boolean gamma) {
        int count = draw.integer(2, 4);
        List<Model> models = Stream.<Model>generate(
                        () -> gamma ? Clocked.gamma(draw) : draw.oneIn(3) ? Jumps.either(draw) : SquareRoot.any(draw))
                .limit(count)
                .toList();
        return new Known(
                range("type:'HIMALAYA',aggregation:'SUM'", draw.spread(0.5, 2), count),
                draw.market(count).replace("rate:" + draw.rate, "rate:" + draw.dividendYield),
                basket(models, draw.uniform(0, 0.8), gamma ? ",commonNu:" + draw.uniform(1, 2) : ""),
                0,
                0);
    }
}
