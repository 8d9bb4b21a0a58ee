package dev.cordillera.pricing.method;

/**
 * Where the random numbers come from: scrambled SOBOL points with a Brownian bridge, or PSEUDO_RANDOM numbers. For
 * variance and volatility products under stochastic volatility, STRATIFIED also spreads the paths evenly over the norm of
 * the return shocks and the main direction of the variance shocks. QUADRATURE, a named approximation, integrates those
 * two by a fixed rule.
 */
public enum Sampling {
    SOBOL,
    PSEUDO_RANDOM,
    STRATIFIED,
    QUADRATURE
}
