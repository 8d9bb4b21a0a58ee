package dev.cordillera.pricing.montecarlo.error;

import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.montecarlo.sampling.PathSet;
import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The error from outcomes that few paths reach, for a payoff whose kinks may lie anywhere, such as a script. It allows for
 * one more path as far out as a pilot finds, whose log returns are all doubled: one block then reaches six deviations.
 */
public final class UnseenPathError {
    private static final double WIDENING = 2;

    /** The least change, per unit, that is assumed of a payoff that hardly varies in the sample, unless it is bounded. */
    private static final double LEAST_UNSEEN = 1;

    private final PreparedPayoff.@Nullable UnlocatedKinks kinks;
    private final PathSet pathSet;
    private final Function<PathSet, PathStatistics> pilot;
    private @Nullable PathStatistics widened;

    /**
     * Runs no pilot until one is needed.
     *
     * @param kinks absent for a payoff whose kink is located, and has an allowance of its own
     */
    public UnseenPathError(
            PreparedPayoff.@Nullable UnlocatedKinks kinks, PathSet pathSet, Function<PathSet, PathStatistics> pilot) {
        this.kinks = kinks;
        this.pathSet = pathSet;
        this.pilot = pilot;
    }

    /**
     * On a continuous payoff it fades to zero as more paths share in the variance. On Sobol points every replicate can
     * count the same paths past a jump, so one that jumps always has it.
     */
    double on(PathStatistics sample) {
        if (kinks == null) {
            return 0;
        }
        int payoff = sample.controls();
        double paths = (double) sample.paths();
        double mean = sample.mean(payoff);
        double squares = paths * sample.variance(new double[0]);
        double farthest = sample.farthestFrom(mean);
        double effectivePaths = squares > 0 ? squares / (farthest * farthest) : 0;
        double rarity = Math.max(1 - effectivePaths / MonteCarloEstimator.FEW_PATHS, 0);
        if (!(rarity > 0 || kinks.discontinuous())) {
            return 0;
        }
        if (widened == null) {
            widened = pilot.apply(new PathSet(new WidenedPaths(pathSet.dynamics()), pathSet.grid(), pathSet.assets()));
        }
        double beyond = widened.farthestFrom(mean);
        double unseen = Math.max(
                (kinks.discontinuous() ? 1 : rarity) * Math.max(farthest, Double.isFinite(beyond) ? beyond : 0),
                rarity * Math.min(kinks.width(), LEAST_UNSEEN));
        return Math.sqrt(unseen * unseen + rarity * rarity * squares) / paths;
    }

    /** The most by which one path's payoff can jump. */
    double jump(PathStatistics sample) {
        return kinks != null && kinks.discontinuous() ? sample.farthestFrom(sample.mean(sample.controls())) : 0;
    }

    private record WidenedPaths(Simulable model) implements Simulable {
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
                    () -> new WideningStepper(plain.steppers().get(), grid));
        }
    }

    private record WideningStepper(Stepper plain, TimeGrid grid) implements Stepper {
        @Override
        public void reset(AssetPaths[] assets) {
            plain.reset(assets);
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            plain.advance(step, shocks, assets);
            for (int j = 0; grid.observed(step) && j < assets.length; j++) {
                PathRows.affine(assets[j].logReturn(), WIDENING, assets[j].logReturn(), 0);
            }
        }
    }
}
