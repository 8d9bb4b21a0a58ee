package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.paths.AssetPaths;

/** The distribution of the sum of squared returns, given each variance path of a block. One thread owns it. */
interface ConditionalSumOfSquares {
    /** The sum is {@code mean + deviation Q}, where Q has this distribution. */
    StandardisedDistribution distribution();

    void reset();

    void add(int period, AssetPaths paths);

    /**
     * Writes each path's conditional mean and standard deviation, after the last period.
     *
     * @param control receives the row whose mean {@link ConditionalVariancePayoff} asks the model for
     */
    void settle(double[] mean, double[] deviation, double[] control);
}
