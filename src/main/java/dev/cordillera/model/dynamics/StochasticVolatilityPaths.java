package dev.cordillera.model.dynamics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Paths of one asset without jumps. Driver 1 moves the variance, and driver 0 is the part of the spot's noise that is
 * independent of it.
 * A second factor has a driver of its own, independent of both.
 */
public interface StochasticVolatilityPaths extends Simulable {
    /**
     * The impulse response of the variance. A shock to driver 1 at time t moves the variance at a later time s in
     * proportion to {@code impact(t) level(s) exp(-reversion (s - t))}. It only steers sampling, so a rough one costs
     * efficiency and never accuracy.
     */
    record VarianceImpulseResponse(DoubleUnaryOperator impact, DoubleUnaryOperator level, double reversion) {}

    /** The correlation of the spot's Brownian motion with driver 1. */
    double factorCorrelation();

    VarianceImpulseResponse impulseResponse(double horizonYears);

    /** Whether each step's log return is affine in driver 0, and so normal once the variance's path is given. */
    default boolean conditionallyNormal() {
        return true;
    }

    @Override
    default Optional<String> volatilityObstacle() {
        return Optional.empty();
    }
}
