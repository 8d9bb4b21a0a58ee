package dev.cordillera.math.leastsquares;

/**
 * Where a search ended.
 *
 * @param converged whether no step within the box was expected to gain anything that matters
 * @param evaluations how often the residuals were evaluated
 */
@SuppressWarnings("ArrayRecordComponent")
public record Minimum(double[] point, double sumOfSquares, boolean converged, int evaluations) {}
