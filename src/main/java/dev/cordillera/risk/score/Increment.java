package dev.cordillera.risk.score;

/**
 * The law of {@code u = drift G + sqrt(variance G) Z}, for a standard gamma variate G of the given shape: what an
 * asset's own clock adds to one period's return. Its density has a cusp at 0.
 */
public record Increment(double shape, double drift, double variance) {
    /** Where a score stands in an array of them. Each is a derivative of the density, over the density. */
    static final int BY_VALUE = 0;

    static final int BY_SHAPE = 1;
    static final int BY_DRIFT = 2;
    static final int BY_VARIANCE = 3;
    static final int BY_VALUE_TWICE = 4;
    static final int SCORES = 5;

    double deviation() {
        return Math.sqrt(shape * (variance + drift * drift));
    }
}
