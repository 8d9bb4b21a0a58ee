package dev.cordillera.model.heston.grid;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.model.heston.HestonProcess;

/**
 * A time step over which theta is constant. The variance at its end is {@link #scale} times a noncentral chi-square,
 * whose square root has a standard deviation of at most one.
 *
 * @param observed whether its return enters the sum of squares; false before a forward start
 */
record SquareRootProcessStep(HestonProcess process, double years, double theta, boolean observed) {
    /** Beyond this many standard deviations lies a probability of 1e-11. */
    static final double RANGE_DEVIATIONS = 6.8;

    /** nu, the order of the Bessel function in the density; negative when Feller's condition fails. */
    double order() {
        return 2 * process.kappa() * theta / (process.sigma() * process.sigma()) - 1;
    }

    double scale() {
        return process.sigma() * process.sigma() * ExponentialDecay.integral(process.kappa(), years) / 4;
    }

    /** The mean of the variance at the end. */
    double mean(double start) {
        return start + (theta - start) * process.kappa() * ExponentialDecay.integral(process.kappa(), years);
    }

    static double lowestRoot(double mean, double scale) {
        return Math.max(Math.sqrt(Math.max(mean - scale, 0)) - RANGE_DEVIATIONS * Math.sqrt(scale), 0);
    }

    static double highestRoot(double mean, double scale) {
        return Math.sqrt(mean) + RANGE_DEVIATIONS * Math.sqrt(scale);
    }
}
