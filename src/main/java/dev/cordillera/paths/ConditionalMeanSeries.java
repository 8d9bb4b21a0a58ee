package dev.cordillera.paths;

import dev.cordillera.math.ChebyshevSeries;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A conditional mean as a function of the variance state v, from 0 to a highest v. It is a Chebyshev series in
 * {@code 1 / sqrt(v + offset)}, which concentrates the nodes at small v, where prices are most curved.
 */
public record ConditionalMeanSeries(double offset, double highest, ChebyshevSeries series) {
    /** The offset is the typical variance divided by this. */
    private static final double TYPICAL_OVER_OFFSET = 4;

    /** For a model without a state. */
    public static ConditionalMeanSeries constant(double mean) {
        return new ConditionalMeanSeries(1, Double.POSITIVE_INFINITY, new ChebyshevSeries(new double[] {mean}, 0));
    }

    /** Empty if the function is too rough to meet the tolerance. */
    public static Optional<ConditionalMeanSeries> of(
            DoubleUnaryOperator mean, double typical, double highest, double tolerance) {
        double offset = typical / TYPICAL_OVER_OFFSET;
        double near = 1 / Math.sqrt(offset);
        double far = 1 / Math.sqrt(highest + offset);
        DoubleUnaryOperator mapped = x -> {
            double root = 2 / (near + far + x * (near - far));
            return mean.applyAsDouble(Math.max(root * root - offset, 0));
        };
        return ChebyshevSeries.of(mapped, tolerance).map(series -> new ConditionalMeanSeries(offset, highest, series));
    }

    /**
     * Writes each path's mean, by Clenshaw's recurrence. A variance above the highest counts as the highest.
     *
     * @param scratch two rows
     */
    public void at(double[] variance, double[] out, double[][] scratch) {
        double[] terms = series.coefficients();
        if (terms.length == 1) {
            Arrays.fill(out, terms[0]);
            return;
        }
        double[] twice = scratch[0];
        double[] before = scratch[1];
        twiceMapped(variance, twice);
        int degree = terms.length - 1;
        Arrays.fill(before, 0);
        Arrays.fill(out, degree % 2 == 1 ? terms[degree--] : 0);
        for (; degree > 0; degree -= 2) {
            addTwo(terms[degree], terms[degree - 1], twice, out, before);
        }
        double first = terms[0];
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = 0.5 * twice[p] * out[p] + (first - before[p]);
        }
    }

    /** Writes 2x, where x in [-1, 1] is the Chebyshev argument of each variance. */
    private void twiceMapped(double[] variance, double[] out) {
        double near = 1 / Math.sqrt(offset);
        double far = 1 / Math.sqrt(highest + offset);
        double slope = 4 / (near - far);
        double constant = -2 * (near + far) / (near - far);
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = slope / Math.sqrt(Math.min(variance[p], highest) + offset) + constant;
        }
    }

    /** Two steps of Clenshaw's recurrence. */
    private static void addTwo(double higher, double lower, double[] twice, double[] last, double[] before) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double next = twice[p] * last[p] + (higher - before[p]);
            last[p] = twice[p] * next + (lower - last[p]);
            before[p] = next;
        }
    }
}
