package dev.cordillera.math;

import java.util.List;
import java.util.stream.IntStream;

/** Thins a list to bound the work on it. */
public final class Thinning {
    private Thinning() {}

    /** At most so many items, two or more, at even gaps and with the first and the last. */
    public static <T> List<T> evenly(List<T> items, int most) {
        return items.size() <= most
                ? items
                : indices(items.size(), most).mapToObj(items::get).toList();
    }

    /** The same for an array. */
    public static double[] evenly(double[] values, int most) {
        return values.length <= most
                ? values
                : indices(values.length, most).mapToDouble(i -> values[i]).toArray();
    }

    private static IntStream indices(int size, int most) {
        return IntStream.range(0, most).map(i -> i * (size - 1) / (most - 1));
    }
}
