package dev.cordillera.pricing.montecarlo.error;

import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.montecarlo.sampling.PathSet;
import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import dev.cordillera.pricing.montecarlo.sampling.PayoffOnPaths;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * The error from outcomes that few paths reach, for a payoff whose kinks may lie anywhere, such as a script. It allows for
 * one more path beyond the sample's range, and for the Poisson error of the few that make most of the variance. A pilot
 * whose log returns are all doubled says what lies beyond: one block of it reaches six deviations.
 */
public final class UnseenPathError {
    /** The second is tried if the first pays the same on every path, as it can where only rare jumps reach a strike. */
    private static final double[] WIDENINGS = {2, 4};

    /** From this many paths that share in the variance, the spread of the replicates shows their error. */
    private static final double ENOUGH_PATHS = 32;

    /** The change, per unit, that is assumed of a payoff that no pilot can explore, unless its bounds are closer. */
    private static final double LEAST_UNSEEN = 1;

    private final PreparedPayoff prepared;
    private final PathSet pathSet;
    private final Consumer<PayoffOnPaths> pilot;
    private double widening;
    private double[] widened = {};

    /**
     * Runs no pilot until one is needed. A payoff whose kink is located needs none, and has an allowance of its own.
     *
     * @param pilot runs one block of paths
     */
    public UnseenPathError(PreparedPayoff prepared, PathSet pathSet, Consumer<PayoffOnPaths> pilot) {
        this.prepared = prepared;
        this.pathSet = pathSet;
        this.pilot = pilot;
    }

    double on(PathStatistics sample) {
        PreparedPayoff.UnlocatedKinks kinks = prepared.kink().unlocated();
        if (kinks == null) {
            return 0;
        }
        double paths = (double) sample.paths();
        double squares = paths * sample.variance(new double[0]);
        double rarity = Math.max(1 - sample.effectivePayoffPaths() / ENOUGH_PATHS, 0);
        double[] excesses = Arrays.stream(widened())
                .map(sample::distanceBeyondRange)
                .filter(excess -> excess > 0)
                .toArray();
        // Past a jump a path pays in full. Past a kink it pays by the distance, which the pilot has stretched.
        double unseen = kinks.discontinuous()
                ? Math.max(jump(sample), Math.sqrt(mean(Arrays.stream(excesses).map(excess -> excess * excess))))
                : mean(Arrays.stream(excesses)) / widening;
        // Wider returns do not find an event such as a price that stays in a range, or rises in every period.
        unseen = Math.max(unseen, kinks.writtenJump());
        // Under a heavy tail most prices end near zero, and those of the pilot end nearer still.
        boolean heavy = pathSet.dynamics()
                .tails()
                .ofRatio(0, pathSet.grid().timeline().horizon())
                .isPresent();
        if (heavy || (squares == 0 && excesses.length == 0)) {
            unseen = Math.max(unseen, rarity * Math.min(kinks.width(), LEAST_UNSEEN));
        }
        return Math.sqrt(unseen * unseen + rarity * rarity * squares) / paths;
    }

    /** The most by which one path's payoff can jump. On Sobol points every replicate can count the same paths past it. */
    double jump(PathStatistics sample) {
        PreparedPayoff.UnlocatedKinks kinks = prepared.kink().unlocated();
        return kinks != null && kinks.discontinuous() ? sample.range() : 0;
    }

    private static double mean(DoubleStream values) {
        return values.average().orElse(0);
    }

    /** What the pilot's paths pay, where that is a number of a size that can be squared and summed. */
    private double[] widened() {
        for (double factor : WIDENINGS) {
            if (factor > widening && Arrays.stream(widened).allMatch(paid -> paid == widened[0])) {
                double[] paid = PathRows.create();
                pilot.accept(new PayoffOnPaths(
                        new PreparedPayoff(
                                prepared.controls(),
                                prepared.reportedMeans(),
                                prepared.kink(),
                                prepared.sums(),
                                prepared.rows(),
                                () -> prepared.accumulators().get().andThen(new PayoffRecorder(paid))),
                        List.of(new PathSet(
                                new WidenedPaths(pathSet.dynamics(), factor), pathSet.grid(), pathSet.assets()))));
                widening = factor;
                widened = Arrays.stream(paid)
                        .filter(each -> Math.abs(each) < Float.MAX_VALUE)
                        .toArray();
            }
        }
        return widened;
    }

    private static final class PayoffRecorder implements PayoffAccumulator {
        private final double[] paid;

        PayoffRecorder(double[] paid) {
            this.paid = paid;
        }

        @Override
        public void reset(BlockOutcome outcome) {}

        @Override
        public void observe(int observation, AssetPaths[] assets, BlockOutcome outcome) {}

        @Override
        public void settle(BlockOutcome outcome) {
            System.arraycopy(outcome.payoff(), 0, paid, 0, PathRows.SIZE);
        }
    }

    private record WidenedPaths(Simulable model, double factor) implements Simulable {
        @Override
        public double stepsPerYear(double horizonYears) {
            return model.stepsPerYear(horizonYears);
        }

        @Override
        public TailDiagnostics tails() {
            return model.tails();
        }

        @Override
        public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
            DiscretisedModel plain = model.onGrid(grid, scheme);
            return new DiscretisedModel(
                    plain.spotDrivers(),
                    plain.factorDrivers(),
                    plain.uniformSources(),
                    () -> new WideningStepper(plain.steppers().get(), grid, factor));
        }
    }

    private record WideningStepper(Stepper plain, TimeGrid grid, double factor) implements Stepper {
        @Override
        public void reset(AssetPaths[] assets) {
            plain.reset(assets);
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            plain.advance(step, shocks, assets);
            for (int j = 0; grid.observed(step) && j < assets.length; j++) {
                PathRows.affine(assets[j].logReturn(), factor, assets[j].logReturn(), 0);
            }
        }
    }
}
