package dev.cordillera.model.heston;

import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.TimeGrid;

/** Simulates Heston. Driver 1 moves the variance, and driver 0 is the part of the spot's noise independent of it. */
public record HestonPaths(HestonProcess process) implements BasketMember {
    private static final double MOST_FIRST_STEPS = 1024;

    /** Steps short against the horizon, the mean reversion, and the time in which variance can diffuse to zero. */
    @Override
    public double stepsPerYear(double horizonYears) {
        double variance = new HestonMoments(process).expectedVariation(0, horizonYears) / horizonYears;
        double speed = Math.max(2 * process.kappa(), 3 * process.sigma() * process.sigma() / (variance + 1e-12));
        return Math.max(16 / horizonYears, Math.min(Math.max(speed, 8), MOST_FIRST_STEPS));
    }

    @Override
    public double factorCorrelation() {
        return process.rho();
    }

    @Override
    public PathModel onGrid(TimeGrid grid, Scheme scheme) {
        return new PathModel(
                1,
                1,
                0,
                () -> scheme == Scheme.EULER
                        ? new EulerStepper(process, grid)
                        : new QuadraticExponentialStepper(process, grid));
    }
}
