package dev.cordillera.model.dynamics;

import dev.cordillera.paths.RemainingVarianceMoments;

/** The exact conditional expectation of the remaining squared log returns, at every observation date. */
public interface ConditionalSquaredReturns extends ExpectedSquaredReturns {
    /**
     * The conditional expectations for the returns {@code drifts[i] + ln M(years[i + 1]) - ln M(years[i])}.
     *
     * @param years the boundaries of the periods; the first is 0 or later
     */
    RemainingVarianceMoments outlook(double[] years, double[] drifts);

    @Override
    default double expectedSquares(double[] years, double[] drifts) {
        return outlook(years, drifts).expected();
    }
}
