package dev.cordillera.model.dynamics;

import dev.cordillera.math.ComplexArray;

/** The Laplace transform of Q, the quadratic variation of ln M between two times, given today's state. */
public interface QuadraticVariationTransform extends Capability {
    /**
     * {@code ln E exp(-s Q)} at each s, up to a multiple of 2 pi i, for s with a real part that is not negative.
     *
     * @param from 0, or the time of a forward start
     */
    ComplexArray logLaplace(double from, double to, ComplexArray s);
}
