package dev.cordillera.model.dynamics;

import dev.cordillera.math.StepFunction;

/**
 * The coefficients now of a model without jumps whose variance follows {@code dv = speed (theta(t) - v) dt + sigma
 * v^elasticity dW}. They fix the smile at short expiries.
 *
 * @param variance v now, per year
 * @param speed of mean reversion at that variance, per year
 * @param theta the level that variance reverts to, by years from now
 * @param elasticity 1/2 under Heston, and 3/2 under the 3/2 model
 * @param rho correlation of the variance with the spot
 */
public record VarianceDiffusion(
        double variance, double speed, StepFunction theta, double sigma, double elasticity, double rho)
        implements ModelTimeCapability {
    /** The drift of {@code dv / v} now, per year. */
    public double relativeDrift() {
        return speed * (theta.at(0) - variance) / variance;
    }

    /** The volatility of {@code dv / v} now, which is twice the lognormal volatility of volatility. */
    public double relativeVolatility() {
        return sigma * StrictMath.pow(variance, elasticity - 1);
    }
}
