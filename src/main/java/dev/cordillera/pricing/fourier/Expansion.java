package dev.cordillera.pricing.fourier;

import java.util.List;

/**
 * The integrand on one panel.
 *
 * @param series as {@link FilonRule#expand} gives it, scaled to the panel
 * @param tail a bound on the integral beyond the panel
 */
record Expansion(Panel panel, double[] series, double error, double tail) {
    /** The error of the integral to infinity, over adjoining panels that start at zero. */
    static double totalError(List<Expansion> expansions) {
        double error = expansions.get(expansions.size() - 1).tail;
        for (Expansion expansion : expansions) {
            error += expansion.error;
        }
        return error;
    }

    /** Drops the last panels for as long as a tail below the limit covers them. */
    static List<Expansion> trimmed(List<Expansion> expansions, double limit) {
        int last = expansions.size() - 1;
        while (last > 0) {
            Expansion dropped = expansions.get(last);
            double cover = expansions.get(last - 1).tail;
            if (cover > limit || dropped.tail + dropped.error > cover) {
                break;
            }
            last--;
        }
        return expansions.subList(0, last + 1);
    }
}
