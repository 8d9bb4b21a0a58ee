package dev.cordillera.model.dynamics;

/** The exact mean of a sum of squared log returns, seen from now. */
public interface ExpectedSquares extends Capability {
    /**
     * For the returns {@code drifts[i] + ln M(years[i + 1]) - ln M(years[i])}.
     *
     * @param years the boundaries of the periods; the first is 0 or later
     */
    double expectedSquares(double[] years, double[] drifts);

    /** The size of its error, as a share of it, where that is more than rounding. */
    default double relativeSquaresError() {
        return 0;
    }
}
