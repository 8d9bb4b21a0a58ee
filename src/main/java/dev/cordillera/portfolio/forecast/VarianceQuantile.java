package dev.cordillera.portfolio.forecast;

/**
 * A quantile of simulated realised variance.
 *
 * @param probability share of the paths that end below it: 0.01, 0.05, 0.25, 0.5, 0.75, 0.95 or 0.99
 * @param variance per year: 0.04 is a volatility of 20%
 */
public record VarianceQuantile(double probability, double variance) {}
