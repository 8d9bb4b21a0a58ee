package dev.cordillera.pricing.replication;

/**
 * The expected contribution of the periods not yet fixed to a variance swap.
 *
 * @param sumOfSquares the weighted sum of squared returns, or the weighted quadratic variation
 * @param countInRange the number of periods in the corridor, or the years if sampling is continuous
 * @param samplingError the estimated error in the sum of squares from discrete sampling
 * @param countError the same for the number of periods in the corridor
 */
record ExpectedRemainingVariance(double sumOfSquares, double countInRange, double samplingError, double countError) {
    ExpectedRemainingVariance(double sumOfSquares, double countInRange, double error) {
        this(sumOfSquares, countInRange, error, 0);
    }
}
