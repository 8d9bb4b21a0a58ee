package dev.cordillera.model.threehalves;

import dev.cordillera.math.StepFunction;
import dev.cordillera.model.bessel.BesselTimeChange;

/**
 * The process {@code dv = kappa v (theta(t) - v) dt + sigma v^1.5 dW}, with {@code dM / M = sqrt(v) dZ} and {@code dW dZ
 * = rho dt}. Any of v0, kappa, theta and sigma may be zero, and rho may be -1 or 1.
 */
public record ThreeHalvesProcess(double v0, double kappa, StepFunction theta, double sigma, double rho) {
    static final double MIN_V0 = 1e-30;

    BesselTimeChange timeChange() {
        return new BesselTimeChange(kappa, theta);
    }

    /** The formulas divide by v0 and sigma, so each is held above a floor at which it no longer moves a price. */
    ThreeHalvesProcess floored(double leastSigma) {
        return new ThreeHalvesProcess(Math.max(v0, MIN_V0), kappa, theta, Math.max(sigma, leastSigma), rho);
    }

    /** The order of the Bessel process. It is at least 1, so 1 / v never reaches zero. */
    double order() {
        return 1 + 2 * kappa / (sigma * sigma);
    }
}
