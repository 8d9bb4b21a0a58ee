package dev.cordillera.model.dynamics;

import dev.cordillera.math.Execution;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.StepGrading;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A model that Monte Carlo can simulate, from random numbers that the engine supplies. */
public interface Simulable extends ModelTimeCapability {
    /**
     * A first guess at the steps per year needed up to a horizon, which the engine doubles while it sees bias; or 0
     * when a step of any length is exact.
     */
    double stepsPerYear(double horizonYears);

    /** The same guess, given also the typical time between observations. */
    default double stepsPerYear(double horizonYears, double periodYears) {
        return stepsPerYear(horizonYears);
    }

    /** How much shorter its first steps should be. */
    default StepGrading grading(double horizonYears) {
        return StepGrading.NONE;
    }

    /** The assumed weak order p, with bias proportional to {@code dt^p}, until the engine has measured it. */
    default double weakOrder() {
        return 1;
    }

    DiscretisedModel onGrid(TimeGrid grid, Scheme scheme);

    /** The same, for an engine that also measures the {@link #variants}. */
    default DiscretisedModel onGrid(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        return onGrid(grid, scheme);
    }

    /** The other versions of a model that is fitted to a surface, each with the error per unit of the price's gap to it. */
    default Map<PathVariant, Double> variants(double horizonYears, Execution execution) {
        return Map.of();
    }

    /** The root mean square by which a leverage function's own particles miss the surface's volatilities up to a time. */
    default OptionalDouble leverageMiss(double horizonYears, PathPreparation preparation) {
        return OptionalDouble.empty();
    }

    /** Why its paths cannot give the time average of a volatility, as a clause that ends with a cure. */
    default Optional<String> volatilityObstacle() {
        return Optional.of(
                "the model's price moves by jumps alone, and has no volatility to average; use a discrete schedule");
    }

    /** Which tails are too heavy for a sample mean to be trusted. */
    TailDiagnostics tails();

    /**
     * The inputs that decide its discrete draws, such as a jump count or a scheme's branch. While they are unchanged,
     * every path is continuous in the other parameters; if the list is empty, in the times too. The default is the
     * whole model.
     */
    default List<Object> discreteDrawInputs(Timeline timeline) {
        return List.of(this);
    }

    /**
     * Whether a change in a discrete draw can move a path by a whole jump. A scheme's branch moves it only slightly.
     */
    default boolean jumps() {
        return true;
    }

    /**
     * The jumps expected between two times, which may be too rare to appear in a sample. An asset that can jump is
     * listed even if its expected count is 0.
     */
    default List<ExpectedJumps> expectedJumps(double from, double to) {
        return List.of();
    }

    /** Its accurate steps with their adjoints, if it has them. */
    default Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        return Optional.empty();
    }

    /** Whether it has them. */
    default boolean isReversible() {
        return false;
    }

    /** Whether a few paths hold most of the slope to its {@link #discreteDrawInputs}, so that repricing is far less noisy than adjoints. */
    default boolean hasHeavyTailedSlopes() {
        return false;
    }

    /** Whether a tiny move of the market changes its leverage function, up to a time, as much as other particles would. No path then has a useful slope. */
    default boolean hasUnstableLeverage(double horizonYears, PathPreparation preparation) {
        return false;
    }
}
