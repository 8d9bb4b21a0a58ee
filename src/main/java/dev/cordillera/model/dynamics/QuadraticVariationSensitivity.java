package dev.cordillera.model.dynamics;

import dev.cordillera.math.ComplexArray;

/**
 * How the law of Q, the quadratic variation of ln M, moves with the model's variance now. Only the ratio of the two
 * slopes is used, for the hedge ratio of an option on variance against a variance swap (Drimus, section 2.4).
 * Jumps that do not depend on the variance add nothing to either slope.
 */
public interface QuadraticVariationSensitivity extends Capability {
    /** The derivative of {@link QuadraticVariationTransform#logLaplace} at each s. */
    ComplexArray logLaplaceSlope(double from, double to, ComplexArray s);

    /** The derivative of {@link ExpectedQuadraticVariation#expectedVariation}. */
    double meanSlope(double from, double to);
}
