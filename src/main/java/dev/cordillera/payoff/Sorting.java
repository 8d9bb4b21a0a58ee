package dev.cordillera.payoff;

import java.util.List;

/** Sorts expressions path by path, with Batcher's odd-even merge network. Comparisons whose results go unused are never compiled. */
public final class Sorting {
    private Sorting() {}

    public static List<Expression> ascending(List<Expression> values) {
        Expression[] sorted = values.toArray(Expression[]::new);
        int count = sorted.length;
        for (int run = 1; run < count; run *= 2) {
            for (int gap = run; gap >= 1; gap /= 2) {
                for (int start = gap % run; start + gap < count; start += 2 * gap) {
                    for (int low = start; low < Math.min(start + gap, count - gap); low++) {
                        if (low / (2 * run) == (low + gap) / (2 * run)) {
                            Expression first = sorted[low];
                            sorted[low] = first.min(sorted[low + gap]);
                            sorted[low + gap] = first.max(sorted[low + gap]);
                        }
                    }
                }
            }
        }
        return List.of(sorted);
    }
}
