package dev.cordillera.pricing;

import org.jspecify.annotations.Nullable;

/**
 * The parts of an expansion, as present values in currency of a long position. They add up to its value.
 *
 * @param blackScholes the Black-Scholes value at the mean of the variance that is independent of the spot
 * @param gamma the adjustment for convexity in the spot
 * @param volga the adjustment for convexity in variance
 * @param vanna the adjustment for cross-convexity in the spot and variance
 * @param thirdOrder the four terms of order 3 together; absent at order 2
 */
public record ExpansionTerms(
        double blackScholes,
        double gamma,
        double volga,
        double vanna,
        @Nullable Double thirdOrder) {}
