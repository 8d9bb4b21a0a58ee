package dev.cordillera.model.dynamics;

/** Simulates the quadratic variation that will be expected, on an exercise date, over a later window. */
public interface ForwardSwapPaths extends Capability {
    /**
     * Paths on which M at the exercise date is that expectation over today's, which must be positive. They may be observed
     * at no other time.
     */
    Simulable relativeVariation(double exercise, double from, double to);
}
