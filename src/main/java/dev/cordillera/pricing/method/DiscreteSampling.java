package dev.cordillera.pricing.method;

/**
 * How a transform treats discretely sampled variance: EXACT, or one of Drimus's approximations, ADJUSTMENT (4.26) and
 * COMPOSITION (4.15).
 */
public enum DiscreteSampling {
    EXACT,
    ADJUSTMENT,
    COMPOSITION
}
