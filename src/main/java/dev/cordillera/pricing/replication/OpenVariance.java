package dev.cordillera.pricing.replication;

/**
 * The expected contribution of the periods not yet fixed to a variance swap.
 *
 * @param squares the weighted sum of squared returns, or the weighted quadratic variation
 * @param counted the number of periods in the corridor, or the years if sampling is continuous
 * @param doubt the estimated error in the sum of squares from discrete sampling
 * @param countedDoubt the same for the number of periods in the corridor
 */
record OpenVariance(double squares, double counted, double doubt, double countedDoubt) {
    OpenVariance(double squares, double counted, double error) {
        this(squares, counted, error, 0);
    }
}
