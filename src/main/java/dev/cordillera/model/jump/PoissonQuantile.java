package dev.cordillera.model.jump;

import java.util.Arrays;

/**
 * The inverse of a Poisson distribution, as a table that one thread refills for each mean. The masses are built
 * outwards from the mode and then scaled to sum to one, so nothing underflows however large the mean.
 */
public final class PoissonQuantile {
    /** The table covers this many standard deviations on each side of the mode, plus the margin. */
    private static final double WINDOW_DEVIATIONS = 9;

    /** Extra counts on each side, for small means. */
    private static final int WINDOW_MARGIN = 12;

    private final double[] cumulative;
    private double mean = -1;
    private int firstCount;
    private int size;

    public PoissonQuantile(double largestMean) {
        cumulative = new double[2 * halfWidth(largestMean) + 3];
    }

    /** Counts further than this from the mode have a chance below 1e-15 together. */
    private static int halfWidth(double mean) {
        return WINDOW_MARGIN + (int) (WINDOW_DEVIATIONS * Math.sqrt(mean));
    }

    public void tabulate(double newMean) {
        if (newMean == mean) {
            return;
        }
        mean = newMean;
        int mode = (int) mean;
        firstCount = Math.max(mode - halfWidth(mean), 0);
        size = mode + halfWidth(mean) - firstCount + 1;
        cumulative[mode - firstCount] = 1;
        for (int i = mode - firstCount; i > 0; i--) {
            cumulative[i - 1] = cumulative[i] * (firstCount + i) / mean;
        }
        for (int i = mode - firstCount + 1; i < size; i++) {
            cumulative[i] = cumulative[i - 1] * mean / (firstCount + i);
        }
        for (int i = 1; i < size; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        for (int i = 0; i < size; i++) {
            cumulative[i] /= cumulative[size - 1];
        }
    }

    public double probabilityOfZero() {
        return firstCount == 0 ? cumulative[0] : 0;
    }

    /** The least count whose cumulative probability reaches the one given. */
    public int at(double probability) {
        int index = Arrays.binarySearch(cumulative, 0, size, probability);
        return firstCount + (index >= 0 ? index : -index - 1);
    }
}
