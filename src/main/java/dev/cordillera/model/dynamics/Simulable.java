package dev.cordillera.model.dynamics;

import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.List;

/** Paths from supplied random numbers. */
public interface Simulable extends Capability {
    /**
     * A first guess at the steps per year needed up to a horizon, which the engine doubles while it sees bias; or 0
     * when a step of any length is exact.
     */
    double stepsPerYear(double horizonYears);

    /** The same guess, given also the typical time between observations. */
    default double stepsPerYear(double horizonYears, double periodYears) {
        return stepsPerYear(horizonYears);
    }

    /** The power of the step's length with which the bias is taken to fall, until the engine has measured it. */
    default double stepOrder() {
        return 1;
    }

    PathModel onGrid(TimeGrid grid, Scheme scheme);

    /** Where its paths cannot be trusted with a mean. */
    Tails tails();

    /**
     * The inputs that decide its discrete draws, such as a count of jumps or a scheme's branch. While they stay, every
     * path moves continuously with the other parameters; if there are none, with the times too. By default, all do.
     */
    default List<Object> discreteDraws(Timeline timeline) {
        return List.of(this);
    }

    /** Whether such a draw can move a path by a whole jump, rather than the little that a scheme's branch does. */
    default boolean jumps() {
        return true;
    }

    /** The jumps between two times, of which a sample may hold none. An asset that can jump is listed even at a count of 0. */
    default List<ExpectedJumps> expectedJumps(double from, double to) {
        return List.of();
    }
}
