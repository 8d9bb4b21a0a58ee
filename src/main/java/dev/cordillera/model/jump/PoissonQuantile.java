package dev.cordillera.model.jump;

import java.util.Arrays;

/**
 * The inverse of a Poisson distribution, as a table that one thread refills for each mean. The masses are built
 * outwards from the mode and then scaled to sum to one, so nothing underflows however large the mean.
 */
public final class PoissonQuantile {
    private final double[] cumulative;
    private double mean = -1;
    private int least;
    private int size;

    public PoissonQuantile(double largestMean) {
        cumulative = new double[2 * reach(largestMean) + 3];
    }

    /** Counts further than this from the mode have a chance below 1e-15 together. */
    private static int reach(double mean) {
        return 12 + (int) (9 * Math.sqrt(mean));
    }

    public void tabulate(double newMean) {
        if (newMean == mean) {
            return;
        }
        mean = newMean;
        int mode = (int) mean;
        least = Math.max(mode - reach(mean), 0);
        size = mode + reach(mean) - least + 1;
        cumulative[mode - least] = 1;
        for (int i = mode - least; i > 0; i--) {
            cumulative[i - 1] = cumulative[i] * (least + i) / mean;
        }
        for (int i = mode - least + 1; i < size; i++) {
            cumulative[i] = cumulative[i - 1] * mean / (least + i);
        }
        for (int i = 1; i < size; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        for (int i = 0; i < size; i++) {
            cumulative[i] /= cumulative[size - 1];
        }
    }

    public double chanceOfNone() {
        return least == 0 ? cumulative[0] : 0;
    }

    /** The least count whose cumulative probability reaches the one given. */
    public int at(double probability) {
        int index = Arrays.binarySearch(cumulative, 0, size, probability);
        return least + (index >= 0 ? index : -index - 1);
    }
}
