package dev.cordillera.math.leastsquares;

/**
 * The best point that a least-squares search found.
 *
 * @param converged whether no step within the bounds was predicted to reduce the sum of squares significantly
 */
@SuppressWarnings("ArrayRecordComponent")
public record LeastSquaresMinimum(double[] point, double sumOfSquares, boolean converged) {}
