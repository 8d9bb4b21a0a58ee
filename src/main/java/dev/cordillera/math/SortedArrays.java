package dev.cordillera.math;

import java.util.Arrays;

/** Binary search in an increasing array. */
public final class SortedArrays {
    private SortedArrays() {}

    /** The index of the first value at or above the key; the length if there is none. */
    public static int ceiling(double[] values, double key) {
        int found = Arrays.binarySearch(values, key);
        return found >= 0 ? found : -found - 1;
    }

    /** The index of the last value at or below the key; -1 if there is none. */
    public static int floor(double[] values, double key) {
        int found = Arrays.binarySearch(values, key);
        return found >= 0 ? found : -found - 2;
    }

    /** The value at a key, linear between increasing keys and flat outside them. */
    public static double interpolate(double[] keys, double[] values, double key) {
        return interpolate(keys, values, key, floor(keys, key));
    }

    /** The same at each of some increasing keys, in one pass. */
    public static double[] interpolate(double[] keys, double[] values, double[] wanted) {
        double[] found = new double[wanted.length];
        int i = -1;
        for (int j = 0; j < wanted.length; j++) {
            while (i + 1 < keys.length && keys[i + 1] <= wanted[j]) {
                i++;
            }
            found[j] = interpolate(keys, values, wanted[j], i);
        }
        return found;
    }

    private static double interpolate(double[] keys, double[] values, double key, int i) {
        if (i < 0 || i == keys.length - 1) {
            return values[Math.max(i, 0)];
        }
        return values[i] + (values[i + 1] - values[i]) * (key - keys[i]) / (keys[i + 1] - keys[i]);
    }
}
