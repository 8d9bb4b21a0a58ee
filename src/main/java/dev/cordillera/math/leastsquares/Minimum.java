package dev.cordillera.math.leastsquares;

/**
 * Where a search ended.
 *
 * @param converged whether no step within the box was expected to gain anything that matters
 */
@SuppressWarnings("ArrayRecordComponent")
public record Minimum(double[] point, double sumOfSquares, boolean converged) {}
