package dev.cordillera.model.heston;

import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVolatility;
import dev.cordillera.model.heston.QuadraticExponentialStepper.SpotNoise;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;

/** Simulates Heston. Driver 1 moves the variance, and driver 0 is the part of the spot's noise independent of it. */
public record HestonPaths(HestonProcess process) implements BasketMember, StochasticVolatility {
    private static final double MOST_FIRST_STEPS = 256;

    /**
     * The scheme's bias over a period cut into n steps goes like {@code sigma^2 period / (v n^2)}, so n grows with the
     * root of that ratio. Steps are also short against the mean reversion.
     */
    @Override
    public double stepsPerYear(double horizonYears, double periodYears) {
        double variance = new HestonMoments(process).expectedVariation(0, horizonYears) / horizonYears;
        double diffusion = 4 * process.sigma() * Math.sqrt(periodYears / (variance + 1e-12));
        double steps = Math.min(Math.max(diffusion, process.kappa() * periodYears), MOST_FIRST_STEPS);
        return Math.max(4 / horizonYears, steps / periodYears);
    }

    @Override
    public double stepsPerYear(double horizonYears) {
        return stepsPerYear(horizonYears, horizonYears);
    }

    @Override
    public double factorCorrelation() {
        return process.rho();
    }

    /** A shock is as large as the root of the variance that it meets. */
    @Override
    public Response response(double horizonYears) {
        HestonMoments moments = new HestonMoments(process);
        double moment = 1e-3 * horizonYears;
        return new Response(
                time -> Math.sqrt(Math.max(moments.expectedVariation(time, time + moment), 0)),
                time -> 1,
                process.kappa());
    }

    @Override
    public PathModel onGrid(TimeGrid grid, Scheme scheme) {
        if (scheme == Scheme.ACCURATE && grid.timeline().focus() == Timeline.Focus.RETURNS) {
            return new PathModel(0, 1, 1, () -> new QuadraticExponentialStepper(process, grid, SpotNoise.BY_PERIOD));
        }
        return new PathModel(
                1,
                1,
                0,
                () -> scheme == Scheme.EULER
                        ? new EulerStepper(process, grid)
                        : new QuadraticExponentialStepper(process, grid, SpotNoise.BY_STEP));
    }

    @Override
    public PathModel inBasket(TimeGrid grid, Scheme scheme) {
        return scheme == Scheme.EULER
                ? onGrid(grid, scheme)
                : new PathModel(1, 1, 1, () -> new QuadraticExponentialStepper(process, grid, SpotNoise.IN_BASKET));
    }

    @Override
    public double logMoment(double from, double to, double power) {
        return new HestonPriceMoments(process).logMoment(from, to, power);
    }

    @Override
    public boolean jumps() {
        return false;
    }
}
