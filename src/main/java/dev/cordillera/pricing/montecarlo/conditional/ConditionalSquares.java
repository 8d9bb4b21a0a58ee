package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.paths.AssetPaths;

/** Follows a block of variance paths, and gives each the law of its sum of squared returns. One thread owns it. */
interface ConditionalSquares {
    /** The sum is {@code mean + deviation Q}, where Q has this shape. */
    Shape shape();

    void reset();

    void add(int period, AssetPaths paths);

    /**
     * Writes the law, after the last period.
     *
     * @param control receives the row whose mean {@link ConditionalPayoff} asks the model for
     */
    void settle(double[] mean, double[] deviation, double[] control);
}
