package dev.cordillera.model.dynamics;

import dev.cordillera.math.ComplexArray;

/**
 * How the law of Q, the quadratic variation of ln M, moves with the model's variance now. Only the ratio of the two
 * slopes is used, for the hedge ratio of an option on variance against a variance swap (Drimus, section 2.4).
 *
 * <p>Jumps that do not depend on the variance add nothing to either slope, so Bates offers Heston's unchanged. A model
 * that is not affine, such as 3/2, differentiates its transform in v0, or takes a central difference over {@code v0 (1
 * +- 1e-5)} with the imaginary part of the difference reduced modulo 2 pi.
 */
public interface VariationSensitivity extends Capability {
    /** The derivative of {@link VariationTransform#logLaplace} at each s. */
    ComplexArray logLaplaceSlope(double from, double to, ComplexArray s);

    /** The derivative of {@link ExpectedVariation#expectedVariation}. */
    double meanSlope(double from, double to);
}
