package dev.cordillera.pricing.fourier;

import java.util.List;

/**
 * The Legendre expansion of Lewis's integrand on one panel.
 *
 * @param series as {@link FilonRule#expand} gives it, scaled to the panel
 * @param error the estimated error of the integral over the panel
 * @param tail a bound on the integral beyond the panel
 */
record PanelExpansion(FrequencyPanel panel, double[] series, double error, double tail) {
    /** The error of the integral to infinity, over adjoining panels that start at zero. */
    static double totalError(List<PanelExpansion> expansions) {
        double error = expansions.get(expansions.size() - 1).tail;
        for (PanelExpansion expansion : expansions) {
            error += expansion.error;
        }
        return error;
    }

    /**
     * Drops trailing panels while the tail bound of the panel before is within the limit, and is no less than the
     * dropped panel's tail plus error.
     */
    static List<PanelExpansion> trimmed(List<PanelExpansion> expansions, double limit) {
        int last = expansions.size() - 1;
        while (last > 0) {
            PanelExpansion dropped = expansions.get(last);
            double previousTail = expansions.get(last - 1).tail;
            if (previousTail > limit || dropped.tail + dropped.error > previousTail) {
                break;
            }
            last--;
        }
        return expansions.subList(0, last + 1);
    }
}
