package dev.cordillera.model.dynamics;

import dev.cordillera.market.TradingClock;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.VarianceGridTransform.VarianceGridPlan;
import dev.cordillera.paths.RemainingVarianceMoments;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link ClockedCapabilities} for sums of squared returns. A period in which the clock stands still returns
 * its drift.
 */
final class ClockedSquaredReturns {
    private ClockedSquaredReturns() {}

    /**
     * The periods of a schedule that take model time.
     *
     * @param years their boundaries, in model years
     * @param knownSquares the sum of the squared drifts of the other periods
     */
    private record MovingPeriods(double[] years, double[] drifts, double knownSquares) {
        static MovingPeriods of(double[] calendarYears, double[] allDrifts, TradingClock clock) {
            double[] times = clock.at(calendarYears);
            double[] drifts = new double[allDrifts.length];
            double knownSquares = 0;
            int count = 0;
            for (int i = 0; i < allDrifts.length; i++) {
                if (times[i + 1] > times[i]) {
                    drifts[count++] = allDrifts[i];
                } else {
                    knownSquares += allDrifts[i] * allDrifts[i];
                }
            }
            return new MovingPeriods(
                    Arrays.stream(times).distinct().toArray(), Arrays.copyOf(drifts, count), knownSquares);
        }
    }

    record ClockedMean(ExpectedSquaredReturns model, TradingClock clock) implements ExpectedSquaredReturns {
        @Override
        public double expectedSquares(double[] years, double[] drifts) {
            MovingPeriods moving = MovingPeriods.of(years, drifts, clock);
            return moving.knownSquares
                    + (moving.drifts.length == 0 ? 0 : model.expectedSquares(moving.years, moving.drifts));
        }

        @Override
        public double relativeSquaresError() {
            return model.relativeSquaresError();
        }
    }

    record ClockedOutlook(ConditionalSquaredReturns model, TradingClock clock) implements ConditionalSquaredReturns {
        @Override
        public RemainingVarianceMoments outlook(double[] years, double[] drifts) {
            return model.outlook(clock.at(years), drifts);
        }

        @Override
        public double expectedSquares(double[] years, double[] drifts) {
            return new ClockedMean(model, clock).expectedSquares(years, drifts);
        }

        @Override
        public double relativeSquaresError() {
            return model.relativeSquaresError();
        }
    }

    record ClockedTransform(SquaredReturnTransform model, TradingClock clock) implements SquaredReturnTransform {
        @Override
        public UnaryOperator<ComplexArray> logLaplace(double from, double to, double drift) {
            return duration(from, to) > 0
                    ? model.logLaplace(clock.at(from), clock.at(to), drift)
                    : points -> points.map(s -> s.times(-drift * drift));
        }

        @Override
        public boolean stationary() {
            return model.stationary();
        }

        @Override
        public double duration(double from, double to) {
            return clock.between(from, to);
        }
    }

    record ClockedGrid(VarianceGridTransform model, TradingClock clock) implements VarianceGridTransform {
        @Override
        public VarianceGridPlan grid(double[] years, double[] drifts, @Nullable VarianceGridPlan base) {
            MovingPeriods moving = MovingPeriods.of(years, drifts, clock);
            VarianceGridPlan modelBase = base instanceof ShiftedGridPlan shifted ? shifted.plan : null;
            return new ShiftedGridPlan(
                    moving.drifts.length == 0 ? null : model.grid(moving.years, moving.drifts, modelBase),
                    moving.knownSquares);
        }

        @Override
        public VarianceGridTransform withJumps(DoubleFunction<List<NormalMixtureComponent>> mixture) {
            return new ClockedGrid(model.withJumps(mixture), clock);
        }
    }

    /** The grid of the periods that take model time, if any does, with the known squares of the others added. */
    private record ShiftedGridPlan(@Nullable VarianceGridPlan plan, double knownSquares) implements VarianceGridPlan {
        @Override
        public Optional<String> refusalReason() {
            return plan == null ? Optional.of("no trading time passes in these periods") : plan.refusalReason();
        }

        @Override
        public double work() {
            return Objects.requireNonNull(plan).work();
        }

        @Override
        public UnaryOperator<ComplexArray> logLaplace(Execution execution) {
            return shifted(Objects.requireNonNull(plan).logLaplace(execution));
        }

        @Override
        public UnaryOperator<ComplexArray> coarseLogLaplace(Execution execution) {
            return shifted(Objects.requireNonNull(plan).coarseLogLaplace(execution));
        }

        private UnaryOperator<ComplexArray> shifted(UnaryOperator<ComplexArray> logLaplace) {
            return points -> logLaplace.apply(points).plus(points.map(s -> s.times(-knownSquares)));
        }
    }
}
