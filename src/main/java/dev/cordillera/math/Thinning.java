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
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)))
                        .toList();
    }
}
