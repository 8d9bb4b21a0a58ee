package dev.cordillera.pricing.fourier;

import dev.cordillera.math.ComplexArray;
import java.util.List;

/**
 * The integrand on one panel.
 *
 * @param series as {@link FilonRule#expand} gives it, scaled to the panel
 * @param tail a bound on the integral beyond the panel
 */
record Expansion(Panel panel, double[] series, double error, double tail) {
    static Expansion of(Panel panel, ComplexArray values, int first, double tail) {
        double[] series = new double[FilonRule.TERMS];
        FilonRule.expand(values, first, series, 0);
        return new Expansion(panel, series, FilonRule.error(series), tail);
    }

    /** The error of the integral to infinity, over adjoining panels that start at zero. */
    static double totalError(List<Expansion> expansions) {
        double error = expansions.get(expansions.size() - 1).tail;
        for (Expansion expansion : expansions) {
            error += expansion.error;
        }
        return error;
    }
}
