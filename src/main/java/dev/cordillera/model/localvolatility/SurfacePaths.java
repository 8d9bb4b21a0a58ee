package dev.cordillera.model.localvolatility;

import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.BasketMemberWithMoments;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.StepGrading;
import dev.cordillera.paths.TimeGrid;

/** Paths that are fitted to reprice a surface. Each is continuous in every input. */
public sealed interface SurfacePaths extends BasketMemberWithMoments permits LocalVolatilityPaths, LeveragedPaths {
    /** The first guess at the steps: so many a year, and so many to the horizon. */
    double STEPS_PER_YEAR = 48;

    double STEPS_TO_HORIZON = 24;

    SurfaceMarginals marginals();

    @Override
    default double stepsPerYear(double horizonYears) {
        return Math.max(STEPS_PER_YEAR, STEPS_TO_HORIZON / horizonYears);
    }

    @Override
    default StepGrading grading(double horizonYears) {
        return marginals().grading(horizonYears);
    }

    /** The steps are of second order, but real smiles of a few days bend far within one step, and their bias then falls slowly. */
    @Override
    default double weakOrder() {
        return 0.5;
    }

    @Override
    default DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        return onGrid(grid, scheme, PathPreparation.upTo(grid.timeline().horizon(), Execution.SERIAL));
    }

    @Override
    DiscretisedModel onGrid(TimeGrid grid, Scheme scheme, PathPreparation preparation);

    @Override
    default double logMoment(double from, double to, double power) {
        return marginals().logMoment(from, to, power);
    }

    @Override
    default boolean jumps() {
        return false;
    }

    @Override
    default boolean isReversible() {
        return true;
    }
}
