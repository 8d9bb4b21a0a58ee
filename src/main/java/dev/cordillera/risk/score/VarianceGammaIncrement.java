package dev.cordillera.risk.score;

/**
 * The Variance Gamma distribution of {@code u = drift G + sqrt(variance G) Z}, for a standard gamma variate G of the
 * given shape and a standard normal Z: the part of one period's return that comes from the asset's own gamma clock. Its
 * density has a cusp at 0.
 */
public record VarianceGammaIncrement(double shape, double drift, double variance) {
    /** Indices into an array of scores. Each score is a derivative of the density, divided by the density. */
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
