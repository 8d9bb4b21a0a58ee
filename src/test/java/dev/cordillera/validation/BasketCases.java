package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.PSEUDO;
import static dev.cordillera.validation.StudiedMethod.PSEUDO_BARE;
import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static dev.cordillera.validation.StudiedMethod.SOBOL_BARE;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import dev.cordillera.validation.ReferenceModel.ReferenceVarianceGamma;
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

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily(
                        "Everest on two, Black-Scholes and Merton",
                        "formula",
                        inputs -> everest(inputs).today(),
                        SOBOL,
                        PSEUDO),
                new CaseFamily(
                        "Everest and Atlas on two, correlated Heston",
                        "PDE",
                        hestonPair(ReferenceHeston::heston),
                        SOBOL),
                new CaseFamily(
                        "Everest and Atlas on two, correlated Heston far from Feller",
                        "PDE",
                        hestonPair(ReferenceHeston::farFromFeller),
                        SOBOL),
                new CaseFamily(
                        "Everest and Atlas on two, correlated crisis Heston",
                        "PDE",
                        hestonPair(ReferenceHeston::crisisHeston),
                        SOBOL,
                        PSEUDO),
                new CaseFamily(
                        "Atlas on two, Variance Gamma on one clock", "integral", BasketCases::atlasOnOneClock, SOBOL),
                new CaseFamily(
                        "Altiplano digitals on up to six, Black-Scholes",
                        "integral",
                        inputs -> digital(inputs, inputs.uniform(-2, 0.3)),
                        SOBOL,
                        PSEUDO_BARE),
                new CaseFamily(
                        "Remote Altiplano digitals, Black-Scholes",
                        "integral",
                        inputs -> digital(inputs, inputs.oneIn(2) ? inputs.uniform(-4.5, -3) : inputs.uniform(1.5, 3)),
                        SOBOL),
                new CaseFamily(
                        "Annapurna digitals, independent Heston and Bates",
                        "FFT",
                        BasketCases::independentDigitals,
                        SOBOL),
                new CaseFamily(
                        "Himalayas, correlated Heston, Bates and Merton",
                        "martingale",
                        inputs -> himalaya(inputs, false),
                        SOBOL_BARE,
                        PSEUDO_BARE),
                new CaseFamily(
                        "Floored Himalayas on two, Black-Scholes",
                        "integral",
                        BasketCases::flooredHimalaya,
                        SOBOL,
                        PSEUDO),
                new CaseFamily(
                        "Himalayas, Wang's Variance Gamma",
                        "martingale",
                        inputs -> himalaya(inputs, true),
                        SOBOL_BARE));
    }

    static String basket(List<? extends ReferenceModel> models, double correlation, String more) {
        int count = models.size();
        List<String> marginals = IntStream.range(0, count)
                .mapToObj(i -> "{asset:'%s',model:%s}"
                        .formatted(TrialInputs.asset(i), models.get(i).json()))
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
        return second - ReferenceFormulas.blackPut(first, second, variance);
    }

    static BumpableCase everest(TrialInputs inputs) {
        ReferenceMerton first = ReferenceMerton.either(inputs);
        ReferenceMerton second = ReferenceMerton.either(inputs);
        double correlation = inputs.uniform(-0.5, 0.95);
        double years = inputs.spread(0.25, 3);
        return move -> new ReferenceCase(
                range("type:'EVEREST'", years, 1),
                inputs.market(2),
                basket(List.of(first, second), correlation, ""),
                inputs.discount(years)
                        * inputs.growth(years)
                        * meanOfLesser(first, second, 1, correlation + move.of(TrialShifts.CORRELATION), years),
                ReferenceCase.QUADRATURE);
    }

    /** Of two martingales, the first of which starts at 1. */
    static double meanOfLesser(
            ReferenceMerton first, ReferenceMerton second, double secondStart, double correlation, double years) {
        double covariance = correlation * first.volatility() * second.volatility() * years;
        return first.mixed(
                years,
                (a, u) -> second.mixed(
                        years, (b, v) -> lesser(exp(a + u / 2), secondStart * exp(b + v / 2), u + v - 2 * covariance)));
    }

    /** An Everest, or an Atlas that keeps the better of the two. Half the correlations are high, where steps err most. */
    private static Function<TrialInputs, ReferenceCase> hestonPair(Function<TrialInputs, ReferenceHeston> models) {
        return inputs -> {
            ReferenceHeston first = models.apply(inputs);
            ReferenceHeston second = models.apply(inputs);
            double correlation = inputs.uniform(inputs.oneIn(2) ? 0.7 : -0.5, 0.95);
            double years = inputs.spread(0.25, 2);
            boolean better = inputs.oneIn(3);
            HestonPairPde.PdeMean lesser = HestonPairPde.meanOfLesser(first, second, correlation, years, 1);
            return new ReferenceCase(
                    range(better ? BETTER_OF_TWO : "type:'EVEREST'", years, 1),
                    inputs.market(2),
                    basket(List.of(first, second), correlation, ""),
                    inputs.discount(years) * inputs.growth(years) * (better ? 2 - lesser.value() : lesser.value()),
                    lesser.doubt());
        };
    }

    /** Dropping the worse of two leaves their sum less the lesser. */
    private static ReferenceCase atlasOnOneClock(TrialInputs inputs) {
        ReferenceVarianceGamma first = ReferenceVarianceGamma.gamma(inputs);
        double nu = first.nu();
        ReferenceVarianceGamma second =
                new ReferenceVarianceGamma(inputs.spread(0.08, 0.4), nu, inputs.uniform(-0.35, 0.05), 0);
        double correlation = inputs.uniform(-0.5, 0.9);
        double years = inputs.spread(0.25, 3);
        double lesser = meanOfLesserOnOneClock(first, second, correlation, years);
        return new ReferenceCase(
                range(BETTER_OF_TWO, years, 1),
                inputs.market(2),
                basket(List.of(first, second), correlation, ",commonNu:" + nu),
                inputs.discount(years) * inputs.growth(years) * (2 - lesser),
                ReferenceCase.QUADRATURE);
    }

    static double meanOfLesserOnOneClock(
            ReferenceVarianceGamma first, ReferenceVarianceGamma second, double correlation, double years) {
        double nu = first.nu();
        double rate =
                first.sigma() * (first.sigma() - 2 * correlation * second.sigma()) + second.sigma() * second.sigma();
        return ReferenceFormulas.overGamma(
                years / nu, g -> lesser(first.level(years, nu * g), second.level(years, nu * g), rate * nu * g));
    }

    /** Given their common factor, the assets end above the barrier independently. */
    private static ReferenceCase digital(TrialInputs inputs, double deviations) {
        double volatility = inputs.spread(0.12, 0.4);
        List<ReferenceMerton> models = Stream.generate(
                        () -> new ReferenceMerton(volatility * inputs.spread(0.8, 1.25), 0, 0, 0))
                .limit(inputs.integer(1, 6))
                .toList();
        double correlation = inputs.uniform(0.1, 0.9);
        double years = inputs.spread(0.25, 3);
        double barrier = exp(deviations * volatility * Math.sqrt(years));
        double chance = ReferenceFormulas.overNormal(factor -> models.stream()
                .mapToDouble(model -> ((inputs.carry() + model.drift()) * years - log(barrier))
                        / Math.sqrt(model.variation(0, years)))
                .map(d -> ReferenceFormulas.normal((d + Math.sqrt(correlation) * factor) / Math.sqrt(1 - correlation)))
                .reduce(1, (a, b) -> a * b));
        return new ReferenceCase(
                range(coupon("ALTIPLANO", barrier), years, 1),
                inputs.market(models.size()),
                basket(models, correlation, ""),
                inputs.discount(years) * chance,
                ReferenceCase.QUADRATURE);
    }

    static String coupon(String type, double barrier) {
        return "type:'%s',coupon:1,participation:0,strike:1,lowerBarrier:%s".formatted(type, barrier);
    }

    /** Each asset's chance is the slope of its calls in the strike. */
    private static ReferenceCase independentDigitals(TrialInputs inputs) {
        List<ReferenceHeston> models = Stream.generate(() -> ReferenceHeston.any(inputs))
                .limit(inputs.integer(1, 3))
                .toList();
        double years = inputs.spread(0.25, 2);
        double barrier = exp(inputs.uniform(-0.4, 0.05) * Math.sqrt(years));
        ToDoubleBiFunction<ReferenceModel, Double> call = (model, strike) -> ReferenceCase.byTransform(
                        Trades.vanilla("CALL", strike, 0, years), inputs.market(), model.json())
                .truth();
        double chance = models.stream()
                .mapToDouble(
                        model -> (call.applyAsDouble(model, barrier - 1e-4) - call.applyAsDouble(model, barrier + 1e-4))
                                / 2e-4
                                / inputs.discount(years))
                .reduce(1, (a, b) -> a * b);
        return new ReferenceCase(
                range(coupon("ANNAPURNA", barrier), years, 1),
                inputs.market(models.size()),
                basket(models, 0, ""),
                inputs.discount(years) * chance,
                0);
    }

    /**
     * Given the first period, the second is a call on the asset that remains. The first is integrated along the gap between
     * the assets, which decides the removal, and across it.
     */
    private static ReferenceCase flooredHimalaya(TrialInputs inputs) {
        ReferenceMerton[] models = {ReferenceMerton.none(inputs), ReferenceMerton.none(inputs)};
        double correlation = inputs.uniform(-0.5, 0.9);
        double step = inputs.spread(0.25, 1.5);
        double a = models[0].volatility() * Math.sqrt(step);
        double b = models[1].volatility() * Math.sqrt(step);
        double gap = Math.sqrt(a * a - 2 * correlation * a * b + b * b);
        double across = a * b * Math.sqrt(1 - correlation * correlation) / gap;
        double floor = inputs.uniform(-0.7, 2) * Math.max(a, b);
        double growth = inputs.growth(step);
        DoubleBinaryOperator given = (x, y) -> {
            double first = growth * exp(a * (a - correlation * b) / gap * x + across * y - a * a / 2);
            double second = growth * exp(b * (correlation * a - b) / gap * x + across * y - b * b / 2);
            double forward = Math.min(first, second) * growth;
            double strike = floor + 2 - Math.max(first, second);
            return floor
                    + forward
                    - strike
                    + ReferenceFormulas.blackPut(forward, strike, first < second ? a * a : b * b);
        };
        double mean = ReferenceFormulas.integral(
                x -> ReferenceFormulas.density(x) * ReferenceFormulas.overNormal(y -> given.applyAsDouble(x, y)),
                -9,
                (a * a - b * b) / 2 / gap,
                9);
        return new ReferenceCase(
                range("type:'HIMALAYA',aggregation:'SUM',globalFloor:" + floor, 2 * step, 2),
                inputs.market(2),
                basket(List.of(models), correlation, ""),
                inputs.discount(2 * step) * mean,
                10 * ReferenceCase.QUADRATURE);
    }

    /** With no carry each asset is a martingale, stopped when it is removed, so the locked returns sum to 0 on average. */
    private static ReferenceCase himalaya(TrialInputs inputs, boolean gamma) {
        int count = inputs.integer(2, 4);
        List<ReferenceModel> models = Stream.<ReferenceModel>generate(() -> gamma
                        ? ReferenceVarianceGamma.gamma(inputs)
                        : inputs.oneIn(3) ? ReferenceMerton.either(inputs) : ReferenceHeston.any(inputs))
                .limit(count)
                .toList();
        return new ReferenceCase(
                range("type:'HIMALAYA',aggregation:'SUM'", inputs.spread(0.5, 2), count),
                inputs.market(count).replace("rate:" + inputs.rate, "rate:" + inputs.dividendYield),
                basket(models, inputs.uniform(0, 0.8), gamma ? ",commonNu:" + inputs.uniform(1, 2) : ""),
                0,
                0);
    }
}
