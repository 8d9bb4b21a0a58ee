package dev.cordillera.model.dynamics;

/** The exact expectation of a sum of squared log returns: discretely sampled variance, not annualised. */
public interface ExpectedSquaredReturns extends Capability {
    /**
     * For the returns {@code drifts[i] + ln M(years[i + 1]) - ln M(years[i])}.
     *
     * @param years the boundaries of the periods; the first is 0 or later
     */
    double expectedSquares(double[] years, double[] drifts);

    /** The relative error, where that is more than rounding. */
    default double relativeSquaresError() {
        return 0;
    }
}
