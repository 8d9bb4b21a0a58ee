package dev.cordillera.pricing.method;

/** Where the random numbers come from: scrambled SOBOL points with a Brownian bridge, or PSEUDO_RANDOM numbers. */
public enum Sampling {
    SOBOL,
    PSEUDO_RANDOM
}
