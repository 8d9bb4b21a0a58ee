package dev.cordillera.pricing.method;

/**
 * Simulates the variance alone, and gives the sum of squared returns a law that depends on its path. NORMAL is the normal
 * law with the exact conditional mean and variance; SIMPLIFIED_NORMAL leaves out the correlation; BLACK_SCHOLES is the
 * law under a constant variance equal to the path's average. All but NONE are named approximations, for discretely
 * sampled variance and volatility products without weights.
 */
public enum Conditioning {
    NONE,
    NORMAL,
    SIMPLIFIED_NORMAL,
    BLACK_SCHOLES
}
