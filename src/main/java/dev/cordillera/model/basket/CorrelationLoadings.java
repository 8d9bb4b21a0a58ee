package dev.cordillera.model.basket;

import dev.cordillera.paths.PathRows;
import java.util.Arrays;

/**
 * Turns rows of independent normals into correlated ones, by multiplying by a square root of the correlation matrix.
 * Thread-safe.
 */
public final class CorrelationLoadings {
    /** Each row is padded with zeros to a length of 1 + 4k, for the unrolled loop. */
    private final double[][] matrix;

    public CorrelationLoadings(CorrelationMatrix correlation) {
        this.matrix = Arrays.stream(correlation.loadings())
                .map(row -> Arrays.copyOf(row, (row.length + 2) / 4 * 4 + 1))
                .toArray(double[][]::new);
    }

    public int size() {
        return matrix.length;
    }

    /** Writes one asset's correlated normals. */
    public void correlate(int asset, double[][] independent, double[] out) {
        double[] weights = matrix[asset];
        PathRows.affine(out, weights[0], independent[0], 0);
        for (int k = 1; k < weights.length; k += 4) {
            addFour(out, weights, independent, k);
        }
    }

    /** Adds four rows in one pass, since the sum is bound by memory traffic rather than arithmetic. */
    private static void addFour(double[] out, double[] weights, double[][] independent, int k) {
        double wa = weights[k];
        double wb = weights[k + 1];
        double wc = weights[k + 2];
        double wd = weights[k + 3];
        double[] a = independent[k];
        double[] b = independent[(k + 1) % independent.length];
        double[] c = independent[(k + 2) % independent.length];
        double[] d = independent[(k + 3) % independent.length];
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] += (wa * a[p] + wb * b[p]) + (wc * c[p] + wd * d[p]);
        }
    }
}
