package dev.cordillera.model.bessel;

import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVolatility;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.TimeGrid;

/** Simulates the 3/2 model. Driver 1 moves the variance, and driver 0 is the spot's noise independent of it. */
public record ThreeHalvesPaths(ThreeHalvesProcess process) implements StochasticVolatility {
    private static final double MOST_FIRST_STEPS = 512;

    /** The logarithm of v diffuses at the rate {@code sigma^2 v} and reverts at {@code kappa v}; steps are short for both. */
    @Override
    public double stepsPerYear(double horizonYears) {
        double mean = new ThreeHalvesTransforms(process).expectedVariation(0, horizonYears) / horizonYears;
        double rate = Math.max(mean, process.v0()) * (6 * process.sigma() * process.sigma() + 2 * process.kappa());
        return Math.min(Math.max(rate, 4 / horizonYears), MOST_FIRST_STEPS / horizonYears);
    }

    @Override
    public double factorCorrelation() {
        return process.rho();
    }

    /** Linearised about the average variance. */
    @Override
    public Response response(double horizonYears) {
        double mean = new ThreeHalvesTransforms(process).expectedVariation(0, horizonYears) / horizonYears;
        return new Response(time -> 1, time -> 1, process.kappa() * mean);
    }

    /** Every halving of the step finds higher spikes of variance, and takes off as little as a third of the bias. */
    @Override
    public double stepOrder() {
        return 0.6;
    }

    @Override
    public PathModel onGrid(TimeGrid grid, Scheme scheme) {
        return new PathModel(
                1,
                1,
                0,
                () -> scheme == Scheme.EULER ? new LogEulerStepper(process, grid) : new BesselStepper(process, grid));
    }

    @Override
    public Tails tails() {
        return new ThreeHalvesTails(process);
    }

    @Override
    public boolean jumps() {
        return false;
    }
}
