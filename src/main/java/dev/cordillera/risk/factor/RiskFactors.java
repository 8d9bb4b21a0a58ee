package dev.cordillera.risk.factor;

import dev.cordillera.market.Currencies;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.Payment;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.ResolvedTrade;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The risk factors of one trade, each with the scale on which the value varies along it. */
public final class RiskFactors {
    /** The volatility assumed where the model gives no expected variance. */
    private static final double DEFAULT_VOLATILITY = 0.2;

    /** Bounds on the standard deviation of the log price that scales a bump. */
    private static final double LEAST_DEVIATION = 1e-3;

    private static final double MOST_DEVIATION = 0.5;

    /** No parameter's scale is below this, so that one at or near its bound still gets a bump above rounding. */
    private static final double LEAST_SCALE = 0.01;

    /** The least size of a parameter that may take either sign, whose value near 0 says nothing of its scale. */
    private static final double LEAST_SIGNED_SIZE = 0.25;

    /** The least scale of a parameter that is a variance. */
    private static final double LEAST_VARIANCE_SCALE = LEAST_SCALE / 4;

    private final ResolvedTrade trade;
    private final MarketAndModel base;
    private final double nextObservation;
    private final double horizon;

    /**
     * Whether the spot is observed now, other than to strike the trade, so that no diffusion smooths the payoff's
     * kinks.
     */
    private final boolean observedNow;

    private final Map<List<Object>, RiskFactor> cache = new HashMap<>();

    public RiskFactors(ResolvedTrade trade) {
        this.trade = trade;
        this.base = MarketAndModel.of(trade);
        PricingProblem problem = trade.problem();
        double[] years = problem.payoff() instanceof PathPayoff payoff
                ? payoff.timeline().years()
                : new double[0];
        double[] observations = trade.contract().observations(trade.market().axis());
        this.observedNow = Arrays.stream(observations, Math.min(1, observations.length - 1), observations.length)
                .anyMatch(time -> YearFractions.same(time, 0));
        this.horizon = problem.payoff().varianceHorizon(years.length > 0 ? years[years.length - 1] : 0);
        this.nextObservation = Arrays.stream(years.length > 0 ? years : observations)
                .filter(YearFractions::future)
                .findFirst()
                .orElse(Math.max(problem.paymentYears(), 0));
    }

    /** Years to the last observation that the payoff depends on, or to the end of the window of a forward variance. */
    public double horizon() {
        return horizon;
    }

    public Underlying underlying(String asset) {
        return trade.market().underlying(asset, "/contract");
    }

    /** Whether the payoff still depends on the asset's future, and so on its model. */
    public boolean modelled(String asset) {
        return trade.problem().assets().stream().anyMatch(each -> each.name().equals(asset));
    }

    public RiskFactor spot(String asset) {
        return cache.computeIfAbsent(List.of("spot", asset), key -> {
            double spot = underlying(asset).spot();
            double pureSpot = underlying(asset).forwards().pureSpot();
            double deviation = logDeviation(asset, Math.min(nextObservation, horizon));
            return new RiskFactor(
                    RiskFactor.RiskFactorKind.SPOT,
                    asset,
                    "the spot of " + asset,
                    pureSpot * deviation,
                    pureSpot * logDeviation(asset, horizon),
                    observedNow || tooNarrow(deviation) ? Math.ulp(spot) : 0,
                    (from, size) -> from.with(from.market().spotBumped(asset, 1 + size / spot)));
        });
    }

    /** Several factors together, each by its own amount for a unit of the bump. Some amount must not be 0. */
    public static RiskFactor together(Map<RiskFactor, Double> moves, String description) {
        double scale = moves.entrySet().stream()
                .mapToDouble(move -> move.getKey().scale() / Math.abs(move.getValue()))
                .min()
                .orElseThrow();
        return new RiskFactor(RiskFactor.RiskFactorKind.OTHER, null, description, scale, (from, size) -> {
            MarketAndModel moved = from;
            for (Map.Entry<RiskFactor, Double> move : moves.entrySet()) {
                moved = move.getKey().moved(moved, size * move.getValue());
            }
            return moved;
        });
    }

    /** Whether a price spreads so little, by the last observation, that the value has the payoff's kinks. */
    public boolean anyPriceAlmostCertain() {
        return trade.problem().assets().stream().anyMatch(asset -> tooNarrow(logDeviation(asset.name(), horizon)));
    }

    private boolean tooNarrow(double deviation) {
        return horizon > 0 && deviation == LEAST_DEVIATION;
    }

    /** The standard deviation of the log price. */
    private double logDeviation(String asset, double years) {
        double variance = base.model()
                .modelOf(asset)
                .filter(model -> years > 0 && modelled(asset))
                .flatMap(model -> model.dynamicsOnClock(underlying(asset)).find(ExpectedQuadraticVariation.class))
                .map(model -> model.expectedVariation(0, years))
                .filter(Double::isFinite)
                .orElse(DEFAULT_VOLATILITY
                        * DEFAULT_VOLATILITY
                        * trade.market().axis().clock().at(years));
        return Math.min(Math.max(Math.sqrt(variance), LEAST_DEVIATION), MOST_DEVIATION);
    }

    public RiskFactor volatility(String asset) {
        return cache.computeIfAbsent(List.of("volatility", asset), key -> {
            if (base.model().readsQuotesOf(asset)) {
                return new RiskFactor(
                        RiskFactor.RiskFactorKind.VOLATILITY,
                        asset,
                        "the volatility of " + asset,
                        QuoteBucket.ALL,
                        DEFAULT_VOLATILITY);
            }
            double level = Arrays.stream(
                            MarketAndModel.levels(base.model().modelOf(asset).orElseThrow()))
                    .average()
                    .orElse(0);
            return new RiskFactor(
                    RiskFactor.RiskFactorKind.VOLATILITY,
                    asset,
                    "the volatility of " + asset,
                    Math.max(level, LEAST_SCALE),
                    (from, size) -> from.volatilityShifted(asset, size));
        });
    }

    /** The factor through which the fair volatility is bumped: the initial variance, or the volatility shift in a model without one. */
    public RiskFactor presentVolatility(String asset) {
        List<ModelParameter> parameters =
                base.model().modelOf(asset).orElseThrow().parameters();
        int index = parameters.stream()
                .map(ModelParameter::initialVariance)
                .toList()
                .indexOf(true);
        return index < 0 ? volatility(asset) : parameter(asset, index);
    }

    public RiskFactor parameter(String asset, int index) {
        return cache.computeIfAbsent(List.of("parameter", asset, index), key -> {
            ModelParameter parameter =
                    base.model().modelOf(asset).orElseThrow().parameters().get(index);
            return new RiskFactor(
                    RiskFactor.RiskFactorKind.OTHER,
                    asset,
                    "the " + parameter.name() + " of " + asset,
                    scale(parameter.value(), parameter.domain()),
                    (from, size) -> from.parameterShifted(asset, index, size));
        });
    }

    /** A parameter's magnitude, or its distance from the nearer bound if that is less. */
    private static double scale(double value, ModelParameter.Domain domain) {
        double size = Math.max(Math.abs(value), domain.min() < 0 ? LEAST_SIGNED_SIZE : 0);
        double room = Math.min(value - domain.min(), domain.max() - value);
        return Math.max(
                Math.min(size, room),
                domain.volatilityRole() == ModelParameter.VolatilityRole.VARIANCE ? LEAST_VARIANCE_SCALE : LEAST_SCALE);
    }

    public RiskFactor sharedParameter(int index) {
        ModelParameter parameter = base.model().sharedParameters().get(index);
        return cache.computeIfAbsent(
                List.of("shared", index),
                key -> new RiskFactor(
                        RiskFactor.RiskFactorKind.OTHER,
                        null,
                        parameter.name(),
                        parameter.value(),
                        (from, size) -> from.with(from.model().sharedParameterShifted(index, size))));
    }

    public RiskFactor correlation(String first, String second) {
        double now = base.model().correlationOf(first, second);
        Set<String> pair = Set.of(first, second);
        return cache.computeIfAbsent(
                List.of("correlation", first, second),
                key -> new RiskFactor(
                        RiskFactor.RiskFactorKind.OTHER,
                        null,
                        "the correlation of " + first + " and " + second,
                        scale(now, ModelParameter.Domain.CORRELATION),
                        (from, size) -> from.correlationShifted(
                                (one, other) -> pair.contains(one) && pair.contains(other), size)));
    }

    /** The volatility of a foreign asset's exchange rate, which the other assets in its currency share. */
    public RiskFactor fxVolatility(Underlying asset) {
        double now = base.market().currencies().fxVolatility(asset);
        return fx(
                "the fxVolatility of "
                        + base.market().currencies().entryOf(asset).currency(),
                Math.max(now, LEAST_SCALE),
                (currencies, size) -> currencies.withFxVolatility(asset, now + size));
    }

    public RiskFactor fxCorrelation(Underlying asset) {
        double now = base.market().currencies().fxCorrelation(asset);
        return fx(
                "the fxCorrelation of " + asset.name(),
                scale(now, ModelParameter.Domain.CORRELATION),
                (currencies, size) -> currencies.withFxCorrelation(asset, now + size));
    }

    private RiskFactor fx(String description, double scale, BiFunction<Currencies, Double, Currencies> move) {
        return cache.computeIfAbsent(
                List.of("fx", description),
                key -> new RiskFactor(
                        RiskFactor.RiskFactorKind.OTHER,
                        null,
                        description,
                        scale,
                        (from, size) -> from.with(
                                from.market().with(move.apply(from.market().currencies(), size)))));
    }

    /** The move of a bucket of quotes, under a model that reads them. */
    public RiskFactor quotes(String asset, QuoteBucket bucket) {
        if (bucket.equals(QuoteBucket.ALL)) {
            return volatility(asset);
        }

        return cache.computeIfAbsent(
                List.of("quotes", asset, bucket),
                key -> new RiskFactor(
                        RiskFactor.RiskFactorKind.QUOTES,
                        asset,
                        "the quotes of " + asset,
                        bucket,
                        scale(asset, bucket)));
    }

    /**
     * One expiry's scale is small, since a neighbouring expiry may be only days away. A bump of the skew moves no quote further than a
     * parallel one does.
     */
    private double scale(String asset, QuoteBucket bucket) {
        if (bucket.expiryYears() != null) {
            return LEAST_SCALE;
        }
        double[] weights = QuoteSheet.of(underlying(asset)).shifts(underlying(asset), bucket);
        return DEFAULT_VOLATILITY / Arrays.stream(weights).map(Math::abs).reduce(1, Math::max);
    }

    /** Any move of an asset's quotes, under a model that reads them. */
    public RiskFactor quotes(String asset, QuoteShift shift, double scale) {
        return new RiskFactor(RiskFactor.RiskFactorKind.QUOTES, asset, "the quotes of " + asset, shift, scale);
    }

    /** A yield added to the asset's. */
    public RiskFactor dividend(String asset) {
        return cache.computeIfAbsent(
                List.of("dividend", asset),
                key -> carry(
                        asset,
                        "the dividend yield of " + asset,
                        logDeviation(asset, horizon),
                        (from, size) -> from.with(from.market().dividendShifted(asset::equals, size))));
    }

    public RiskFactor rate() {
        return cache.computeIfAbsent(List.of("rate"), key -> {
            double deviation = trade.problem().assets().stream()
                    .mapToDouble(asset -> logDeviation(asset.name(), horizon))
                    .min()
                    .orElse(MOST_DEVIATION);
            return carry(
                    null,
                    "the rate",
                    deviation,
                    (from, size) -> from.with(from.market().rateShifted(size)));
        });
    }

    /** A rate, on the scale at which it moves the last forward by a standard deviation. */
    private RiskFactor carry(
            @Nullable String asset, String description, double deviation, RiskFactor.RiskFactorShift move) {
        double scale = deviation / Math.max(trade.problem().paymentYears(), 1 / YearFractions.DAYS_PER_YEAR);
        return new RiskFactor(
                RiskFactor.RiskFactorKind.OTHER,
                asset,
                description,
                scale,
                scale,
                tooNarrow(deviation) ? Math.ulp(1.0) / horizon : 0,
                move);
    }

    /**
     * None if the contract's last payment is now or past. The bumps stop short of the next observation or payment, and of the next change
     * in the clock's rate.
     */
    public Optional<RiskFactor> time() {
        double event = trade.problem().payments().stream()
                .mapToDouble(Payment::years)
                .filter(YearFractions::future)
                .reduce(nextObservation, Math::min);
        double wait = trade.market().axis().clock().nextRateChange(event);
        return !YearFractions.future(Math.min(wait, trade.problem().paymentYears()))
                ? Optional.empty()
                : Optional.of(cache.computeIfAbsent(
                        List.of("time"),
                        key -> new RiskFactor(
                                RiskFactor.RiskFactorKind.TIME,
                                null,
                                "time",
                                wait,
                                event,
                                0,
                                (from, size) -> from.with(from.market().rolled(size)))));
    }
}
