package dev.cordillera.model.heston;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.paths.TimeGrid;

/**
 * The coefficients of one step of a {@link QuadraticExponentialStepper}. From a variance v, the next has the mean {@code meanConstant + decay v},
 * and a variance of sigma squared times {@code varianceConstant + varianceSlope v}.
 *
 * @param theta its average over the step
 * @param decayIntegral that of {@code exp(-kappa t)} over the step
 * @param independentShare the variance of the spot's independent normal, over the integrated variance
 * @param noiseShare the same for the integral of {@code sqrt(v) dW} alone
 */
record QuadraticExponentialStep(
        double length,
        double theta,
        double decayIntegral,
        double decay,
        double meanConstant,
        double varianceSlope,
        double varianceConstant,
        double endWeight,
        double integralConstant,
        double innovationWeight,
        double independentShare,
        double noiseShare) {
    /** Below this kappa dt, the unexplained variance takes its limit {@code dt^2 / 12}, to avoid cancellation. */
    private static final double SMALL_KAPPA_DT = 1e-3;

    static double theta(HestonProcess process, TimeGrid grid, int step) {
        return process.theta().average(grid.time(step), grid.time(step + 1));
    }

    static QuadraticExponentialStep of(HestonProcess process, TimeGrid grid, int step) {
        double dt = grid.length(step);
        double theta = theta(process, grid, step);
        double kappa = process.kappa();
        double rho = process.rho();
        double weight = ExponentialDecay.integral(kappa, dt);
        double decay = Math.max(1 - kappa * weight, 0);
        double meanConstant = theta * kappa * weight;
        double endWeight = weight / (1 + decay);
        double unexplained = kappa * dt < SMALL_KAPPA_DT ? dt * dt / 12 : (1 - 2 * endWeight / dt) / (kappa * kappa);
        double exposure = rho * kappa - process.sigma() / 2;
        return new QuadraticExponentialStep(
                dt,
                theta,
                weight,
                decay,
                meanConstant,
                decay * weight,
                meanConstant * weight / 2,
                endWeight,
                theta * Math.max(dt - 2 * endWeight, 0),
                rho * (1 + kappa * endWeight),
                1 - rho * rho + exposure * exposure * unexplained,
                1 - rho * rho + rho * kappa * rho * kappa * unexplained);
    }
}
