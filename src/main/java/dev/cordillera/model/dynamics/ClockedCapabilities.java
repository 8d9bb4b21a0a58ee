package dev.cordillera.model.dynamics;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.TradingClock;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;

/**
 * Gives each kind of capability, which a model writes in its own years, the calendar times that pricers use. This is
 * where trading time enters every formula and transform. Over an interval in which the clock stands still, M does not
 * move, and the model is not asked.
 */
final class ClockedCapabilities {
    private static final Map<Class<?>, BiFunction<Capability, TradingClock, Capability>> ADAPTERS = Map.ofEntries(
            adapter(
                    CharacteristicFunction.class,
                    (model, clock) -> (from, to, u) -> overInterval(clock, from, to, u, model::logAt)),
            adapter(
                    CharacteristicFunctionGradient.class,
                    (model, clock) -> (expiry, u) -> model.logGradientAt(clock.at(expiry), u)),
            adapter(
                    QuadraticVariationTransform.class,
                    (model, clock) -> (from, to, s) -> overInterval(clock, from, to, s, model::logLaplace)),
            adapter(
                    LogContractVariance.class,
                    (model, clock) -> (from, to) -> overInterval(clock, from, to, model::logContractVariance)),
            adapter(
                    MixingMoments.class,
                    (model, clock) -> (from, to, order) -> model.moments(clock.at(from), clock.at(to), order)),
            adapter(StateAndVariationDensity.class, (model, clock) -> years -> model.until(clock.at(years))),
            adapter(
                    ResetDependentDynamics.class,
                    (model, clock) -> resets ->
                            model.forResets(modelResets(resets, clock)).onClock(clock)),
            adapter(
                    VolatilityIndexLaw.class,
                    (model, clock) ->
                            (expiry, end, strikes) -> model.onIndex(clock.at(expiry), clock.at(end), strikes)),
            adapter(
                    ForwardSwapPaths.class,
                    (model, clock) -> (exercise, from, to) ->
                            model.relativeVariation(clock.at(exercise), clock.at(from), clock.at(to))),
            adapter(ForwardSwapLaw.class, ClockedForwardSwapLaw::new),
            adapter(ExpectedQuadraticVariation.class, ClockedVariation::new),
            adapter(QuadraticVariationSensitivity.class, ClockedVariationSensitivity::new),
            adapter(VanillaFormula.class, ClockedVanillaFormula::new),
            adapter(RealWorldPricing.class, ClockedRealWorldPricing::new),
            adapter(ExpectedSquaredReturns.class, ClockedSquaredReturns.ClockedMean::new),
            adapter(ConditionalSquaredReturns.class, ClockedSquaredReturns.ClockedOutlook::new),
            adapter(SquaredReturnTransform.class, ClockedSquaredReturns.ClockedTransform::new),
            adapter(VarianceGridTransform.class, ClockedSquaredReturns.ClockedGrid::new));

    private ClockedCapabilities() {}

    /** Refuses a kind that has no adapter and is not marked as needing none, since its times would be misread. */
    static <C extends Capability> C of(Class<C> kind, C capability, TradingClock clock) {
        if (clock.isCalendar()
                || capability instanceof CalendarTimeCapability
                || ModelTimeCapability.class.isAssignableFrom(kind)) {
            return capability;
        }
        BiFunction<Capability, TradingClock, Capability> adapter = ADAPTERS.get(kind);
        if (adapter == null) {
            throw new UnsupportedCombination(
                    "/market/tradingTime",
                    "is not supported by the model's " + kind.getSimpleName()
                            + "; leave it out, or use another method");
        }
        return kind.cast(adapter.apply(capability, clock));
    }

    private static <C extends Capability> Map.Entry<Class<?>, BiFunction<Capability, TradingClock, Capability>> adapter(
            Class<C> kind, BiFunction<C, TradingClock, C> adapter) {
        return Map.entry(kind, (model, clock) -> adapter.apply(kind.cast(model), clock));
    }

    private interface LogTransform {
        ComplexArray at(double from, double to, ComplexArray points);
    }

    private static ComplexArray overInterval(
            TradingClock clock, double from, double to, ComplexArray points, LogTransform transform) {
        double start = clock.at(from);
        double end = clock.at(to);
        return end > start ? transform.at(start, end, points) : ComplexArray.zeros(points.length());
    }

    private static double overInterval(TradingClock clock, double from, double to, DoubleBinaryOperator total) {
        double start = clock.at(from);
        double end = clock.at(to);
        return end > start ? total.applyAsDouble(start, end) : 0;
    }

    /**
     * The distinct model times of the resets, from the start of the running period; earlier ones may lie before the calendar's
     * first year. If the clock reaches none of them, the last stays in calendar time: the payoff is then known, and asks nothing of the model.
     */
    private static double[] modelResets(double[] resets, TradingClock clock) {
        int first = Math.max(SortedArrays.floor(resets, 0), 0);
        double[] times = clock.at(Arrays.copyOfRange(resets, first, resets.length));
        return times[times.length - 1] > 0 ? Arrays.stream(times).distinct().toArray() : resets;
    }

    private record ClockedVariation(ExpectedQuadraticVariation model, TradingClock clock)
            implements ExpectedQuadraticVariation {
        @Override
        public double expectedVariation(double from, double to) {
            return overInterval(clock, from, to, model::expectedVariation);
        }

        @Override
        public double relativeError() {
            return model.relativeError();
        }
    }

    private record ClockedVariationSensitivity(QuadraticVariationSensitivity model, TradingClock clock)
            implements QuadraticVariationSensitivity {
        @Override
        public ComplexArray logLaplaceSlope(double from, double to, ComplexArray s) {
            return overInterval(clock, from, to, s, model::logLaplaceSlope);
        }

        @Override
        public double meanSlope(double from, double to) {
            return overInterval(clock, from, to, model::meanSlope);
        }
    }

    private record ClockedVanillaFormula(VanillaFormula model, TradingClock clock) implements VanillaFormula {
        @Override
        public double meanPayoff(OptionType type, double from, double to, double forward, double strike) {
            return clock.between(from, to) > 0
                    ? model.meanPayoff(type, clock.at(from), clock.at(to), forward, strike)
                    : type.payoff(forward, strike);
        }

        @Override
        public double meanRatio(double from, double to) {
            return clock.between(from, to) > 0 ? model.meanRatio(clock.at(from), clock.at(to)) : 1;
        }
    }

    private record ClockedRealWorldPricing(RealWorldPricing model, TradingClock clock) implements RealWorldPricing {
        @Override
        public double bondRatio(double paymentYears) {
            return model.bondRatio(clock.at(paymentYears));
        }

        @Override
        public Dynamics paidAt(double paymentYears) {
            return model.paidAt(clock.at(paymentYears)).onClock(clock);
        }
    }

    private record ClockedForwardSwapLaw(ForwardSwapLaw model, TradingClock clock) implements ForwardSwapLaw {
        @Override
        public ForwardVarianceOptions onVariation(double exercise, double from, double to, double[] strikes) {
            return model.onVariation(clock.at(exercise), clock.at(from), clock.at(to), strikes);
        }

        @Override
        public ForwardVarianceOptions onSquaredReturns(
                double exercise, double[] years, double[] drifts, double[] strikes, Execution execution) {
            return model.onSquaredReturns(clock.at(exercise), clock.at(years), drifts, strikes, execution);
        }

        @Override
        public Optional<String> obstacle(double exercise, boolean continuous) {
            return model.obstacle(clock.at(exercise), continuous);
        }
    }
}
