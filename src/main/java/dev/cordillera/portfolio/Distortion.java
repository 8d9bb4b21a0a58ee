package dev.cordillera.portfolio;

import dev.cordillera.math.Execution;
import dev.cordillera.math.simd.Simd;
import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/** A concave distortion of probability u, which moves weight from gains to losses. Below, p is 1 + stress. */
public enum Distortion {
    /** 1 - (1 - u)^p. */
    MINVAR,
    /** u^(1/p). */
    MAXVAR,
    /** 1 - (1 - u^(1/p))^p. */
    MINMAXVAR,
    /** (1 - (1 - u)^p)^(1/p). */
    MAXMINVAR;

    /** An acceptability index above this counts as infinite. */
    static final double LARGEST_INDEX = 1e6;

    /** The absolute tolerance of the acceptability index's root search, in {@code ln(1 + stress)}. */
    private static final double INDEX_TOLERANCE = 1e-11;

    /** The limit on that search's evaluations. */
    private static final int MAX_INDEX_EVALUATIONS = 10_000;

    /**
     * The distorted probability of each of n equally likely outcomes, worst first:
     * {@code Psi(i / n) - Psi((i - 1) / n)}.
     */
    double[] weights(int outcomes, double stress) {
        double[] distorted = new double[outcomes + 1];
        Arrays.setAll(distorted, i -> (double) i / outcomes);
        double power = 1 + stress;
        if (this == MAXVAR || this == MINMAXVAR) {
            raise(distorted, 1 / power);
        }
        if (this != MAXVAR) {
            Arrays.setAll(distorted, i -> 1 - distorted[i]);
            raise(distorted, power);
            Arrays.setAll(distorted, i -> 1 - distorted[i]);
        }
        if (this == MAXMINVAR) {
            raise(distorted, 1 / power);
        }
        double[] weights = new double[outcomes];
        Arrays.setAll(weights, i -> distorted[i + 1] - distorted[i]);
        return weights;
    }

    /** The distorted expectation of equally likely outcomes, in any order. */
    double expectation(double[] outcomes, double stress) {
        return ofSorted(sorted(outcomes), stress);
    }

    /** The stress at which the distorted expectation falls to zero: 0 without a positive mean, infinite without losses. */
    double acceptabilityIndex(double[] outcomes, Execution execution) {
        double[] sorted = sorted(outcomes);
        if (sorted[0] >= 0 || ofSorted(sorted, LARGEST_INDEX) >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (ofSorted(sorted, 0) <= 0) {
            return 0;
        }
        // The root is sought in ln(1 + stress), on values scaled so that the solver's own tolerance is relative.
        UnivariateFunction value = logPower -> {
            execution.checkpoint();
            return ofSorted(sorted, FastMath.expm1(logPower)) / -sorted[0];
        };
        return FastMath.expm1(new BrentSolver(INDEX_TOLERANCE)
                .solve(MAX_INDEX_EVALUATIONS, value, 0, FastMath.log1p(2 * LARGEST_INDEX)));
    }

    private double ofSorted(double[] sorted, double stress) {
        return Simd.KERNELS.dot(sorted, weights(sorted.length, stress), sorted.length);
    }

    private static double[] sorted(double[] outcomes) {
        double[] sorted = outcomes.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    private static void raise(double[] values, double power) {
        Simd.KERNELS.log(values, values, values.length);
        Arrays.setAll(values, i -> power * values[i]);
        Simd.KERNELS.exp(values, values, values.length);
    }
}
