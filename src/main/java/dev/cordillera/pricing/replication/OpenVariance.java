package dev.cordillera.pricing.replication;

/**
 * The means of what the open periods add to a variance swap.
 *
 * @param squares the weighted sum of squared returns, or the weighted quadratic variation
 * @param counted the periods, or when continuous the years, in range
 * @param doubt the likely error in the squares from sampling discretely
 * @param countedDoubt the same in the periods counted
 */
record OpenVariance(double squares, double counted, double doubt, double countedDoubt) {
    OpenVariance(double squares, double counted, double doubt) {
        this(squares, counted, doubt, 0);
    }
}
