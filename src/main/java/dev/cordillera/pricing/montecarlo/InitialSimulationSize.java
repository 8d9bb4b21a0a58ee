package dev.cordillera.pricing.montecarlo;

import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.StepGrading;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.sampling.PathSample;
import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import java.util.Objects;

/**
 * The steps and paths that a simulation starts with. They only grow, so they bound its work from below before any
 * memory is allocated.
 */
record InitialSimulationSize(int stepsPerYear, TimeStepping stepping, int paths, int probePaths) {
    private static final int FIRST_PATHS = 16 * PathSample.FIRST_STAGE;

    /** The least steps over which to integrate a random variance, or one weighted by the price. */
    private static final int INTEGRAL_STEPS = 32;

    /** A bias of order below 1 comes from rare paths, which a probe of one block would miss. */
    private static final int SLOW_BIAS_PROBE_BLOCKS = 8;

    /** A run with more than the default paths can afford a larger probe. */
    private static final int LONG_RUN_PROBE_BLOCKS = 4;

    static InitialSimulationSize of(Timeline timeline, Simulable dynamics, MonteCarlo method, Scheme scheme) {
        double needed = firstGuess(dynamics, timeline);
        StepGrading grading = dynamics.grading(timeline.horizon());
        double most = TimeStepping.mostStepsPerYear(timeline, grading);
        int stepsPerYear = Objects.requireNonNullElse(method.stepsPerYear(), (int) Math.min(Math.ceil(needed), most));
        // A caller who states no tolerance gets more than the default one would need, since Greeks use the same paths.
        int asked =
                Objects.requireNonNullElse(method.paths(), method.tolerance() == null ? FIRST_PATHS : FIRST_PATHS / 2);
        int paths = (asked + PathStatistics.REPLICATES - 1) / PathStatistics.REPLICATES * PathStatistics.REPLICATES;
        int probeBlocks =
                dynamics.weakOrder() < 1 ? SLOW_BIAS_PROBE_BLOCKS : paths > FIRST_PATHS ? LONG_RUN_PROBE_BLOCKS : 1;
        boolean probed = needed != 0 && scheme == Scheme.ACCURATE;
        return new InitialSimulationSize(
                stepsPerYear,
                TimeStepping.of(timeline, grading, stepsPerYear, probed, dynamics.weakOrder()),
                paths,
                Math.min(paths, probeBlocks * PathSample.FIRST_STAGE));
    }

    /** Steps per year; 0 when one step a period is exact. */
    private static double firstGuess(Simulable dynamics, Timeline timeline) {
        double model = dynamics.stepsPerYear(timeline.horizon(), timeline.typicalPeriod());
        boolean integral = timeline.focus() == Timeline.PathFeature.WEIGHTED_VARIATION
                || (timeline.focus().needsVariation() && model > 0);
        return Math.max(model, integral ? INTEGRAL_STEPS / timeline.horizon() : 0);
    }
}
