package dev.cordillera.risk;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.market.Times;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.Basket;
import dev.cordillera.model.Parameter;
import dev.cordillera.model.dynamics.ExpectedVariation;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.engine.Holding;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The axes of one price, each with the scale on which the value varies along it. */
final class Axes {
    /** Stands in where the model does not say how far the spot spreads. */
    private static final double USUAL_VOLATILITY = 0.2;

    private static final double LEAST_SPREAD = 1e-3;
    private static final double MOST_SPREAD = 0.5;

    /** No parameter's scale is below this, so that one at or near its bound still gets a bump above rounding. */
    private static final double LEAST_SCALE = 0.01;

    private final Holding holding;
    private final State base;
    private final double next;
    private final double horizon;

    /** Whether the spot itself is observed, other than to strike the trade, so that the payoff's kinks are bare. */
    private final boolean observedNow;

    private final Map<List<Object>, Axis> made = new HashMap<>();

    Axes(Holding holding) {
        this.holding = holding;
        this.base = State.of(holding);
        Problem problem = holding.problem();
        double[] years = problem.payoff() instanceof PathPayoff payoff
                ? payoff.timeline().years()
                : new double[0];
        double[] observations = holding.contract().observations(holding.market().axis());
        this.observedNow = Arrays.stream(observations, Math.min(1, observations.length - 1), observations.length)
                .anyMatch(time -> Times.same(time, 0));
        this.horizon = years.length > 0 ? years[years.length - 1] : 0;
        this.next = Arrays.stream(years.length > 0 ? years : observations)
                .filter(Times::future)
                .findFirst()
                .orElse(Math.max(problem.paymentYears(), 0));
    }

    /** Years to the last observation that the payoff depends on. */
    double horizon() {
        return horizon;
    }

    Underlying underlying(String asset) {
        return holding.market().underlying(asset, "/contract");
    }

    /** Whether the payoff still depends on the asset's future, and so on its model. */
    boolean modelled(String asset) {
        return holding.problem().assets().stream().anyMatch(each -> each.name().equals(asset));
    }

    Axis spot(String asset) {
        return made.computeIfAbsent(List.of("spot", asset), key -> {
            double spot = underlying(asset).spot();
            double spread = spread(asset, Math.min(next, horizon));
            return new Axis(
                    Axis.Kind.SPOT,
                    asset,
                    "the spot of " + asset,
                    spot * spread,
                    spot * spread(asset, horizon),
                    observedNow || tooNarrow(spread) ? Math.ulp(spot) : 0,
                    (from, size) -> from.with(from.market().spotBumped(asset, 1 + size / spot)));
        });
    }

    private boolean tooNarrow(double spread) {
        return horizon > 0 && spread == LEAST_SPREAD;
    }

    /** The standard deviation of the log price. */
    private double spread(String asset, double years) {
        double variance = base.modelOf(asset)
                .filter(model -> years > 0 && modelled(asset))
                .flatMap(model -> model.dynamics(underlying(asset)).find(ExpectedVariation.class))
                .map(model -> model.expectedVariation(0, years))
                .filter(Double::isFinite)
                .orElse(USUAL_VOLATILITY * USUAL_VOLATILITY * years);
        return Math.min(Math.max(Math.sqrt(variance), LEAST_SPREAD), MOST_SPREAD);
    }

    Axis volatility(String asset) {
        return made.computeIfAbsent(List.of("volatility", asset), key -> {
            double level = base.model().readsQuotes()
                    ? USUAL_VOLATILITY
                    : Arrays.stream(State.levels(base.modelOf(asset).orElseThrow()))
                            .average()
                            .orElse(0);
            return new Axis(
                    Axis.Kind.VOLATILITY,
                    asset,
                    "the volatility of " + asset,
                    Math.max(level, LEAST_SCALE),
                    (from, size) -> from.volatilityShifted(asset, size));
        });
    }

    /** What moves the fair volatility: v0, or in a model without one, the whole level. */
    Axis presentVolatility(String asset) {
        List<Parameter> parameters = base.modelOf(asset).orElseThrow().parameters();
        int index = parameters.stream().map(Parameter::name).toList().indexOf("v0");
        return index < 0 ? volatility(asset) : parameter(asset, index);
    }

    Axis parameter(String asset, int index) {
        return made.computeIfAbsent(List.of("parameter", asset, index), key -> {
            Parameter parameter = base.modelOf(asset).orElseThrow().parameters().get(index);
            return new Axis(
                    Axis.Kind.OTHER,
                    asset,
                    "the " + parameter.name() + " of " + asset,
                    scale(parameter.value(), parameter.domain()),
                    (from, size) -> from.parameterShifted(asset, index, size));
        });
    }

    /** A parameter's own size, or its distance from a bound if that is less. One of either sign has no own size near 0. */
    private static double scale(double value, Parameter.Domain domain) {
        double size = Math.max(Math.abs(value), domain.least() < 0 ? 0.25 : 0);
        double room = Math.min(value - domain.least(), domain.most() - value);
        return Math.max(
                Math.min(size, room), domain.level() == Parameter.Level.VARIANCE ? LEAST_SCALE / 4 : LEAST_SCALE);
    }

    Axis commonNu(Basket basket, double nu) {
        return made.computeIfAbsent(
                List.of("commonNu"),
                key -> new Axis(
                        Axis.Kind.OTHER,
                        null,
                        "commonNu",
                        nu,
                        (from, size) -> new State(
                                from.market(), new Basket(basket.marginals(), basket.correlation(), nu + size))));
    }

    Axis correlation(Basket basket, String first, String second) {
        List<String> names = basket.assetNames();
        double now = State.correlation(basket, names.indexOf(first), names.indexOf(second));
        Set<String> pair = Set.of(first, second);
        return made.computeIfAbsent(
                List.of("correlation", first, second),
                key -> new Axis(
                        Axis.Kind.OTHER,
                        null,
                        "the correlation of " + first + " and " + second,
                        scale(now, Parameter.Domain.CORRELATION),
                        (from, size) -> from.correlationShifted(
                                (one, other) -> pair.contains(one) && pair.contains(other), size)));
    }

    /** One expiry's quotes. The scale is small, since a neighbouring expiry may be only days away. */
    Axis quotes(String asset, double expiry) {
        return made.computeIfAbsent(
                List.of("quotes", asset, expiry),
                key -> new Axis(
                        Axis.Kind.OTHER,
                        asset,
                        "the quotes of " + asset,
                        LEAST_SCALE,
                        (from, size) -> from.with(from.market()
                                .quotesShifted(asset::equals, years -> Times.same(years, expiry) ? size : 0))));
    }

    Axis rate() {
        return made.computeIfAbsent(List.of("rate"), key -> {
            double years = Math.max(holding.problem().paymentYears(), 1 / Times.DAYS_PER_YEAR);
            double spread = holding.problem().assets().stream()
                    .mapToDouble(asset -> spread(asset.name(), horizon))
                    .min()
                    .orElse(MOST_SPREAD);
            return new Axis(
                    Axis.Kind.OTHER,
                    null,
                    "the rate",
                    spread / years,
                    spread / years,
                    tooNarrow(spread) ? Math.ulp(1.0) / horizon : 0,
                    (from, size) -> from.with(from.market().rateShifted(size)));
        });
    }

    /** None if the contract is paid now or was already. The bumps stop short of the next observation. */
    Optional<Axis> time() {
        return !Times.future(next)
                ? Optional.empty()
                : Optional.of(made.computeIfAbsent(
                        List.of("time"),
                        key -> new Axis(
                                Axis.Kind.TIME,
                                null,
                                "time",
                                next,
                                (from, size) -> from.with(from.market().rolled(size)))));
    }
}
