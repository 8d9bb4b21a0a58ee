package dev.cordillera.model.basket;

import dev.cordillera.paths.Rows;
import java.util.Arrays;

/** Mixes independent rows into rows that have a given correlation. Threads may share it. */
public final class Loadings {
    /** Each row is padded with zeros, to one weight and some fours. */
    private final double[][] matrix;

    public Loadings(Correlation correlation) {
        this.matrix = Arrays.stream(correlation.loadings())
                .map(row -> Arrays.copyOf(row, (row.length + 2) / 4 * 4 + 1))
                .toArray(double[][]::new);
    }

    public int size() {
        return matrix.length;
    }

    /** Writes one asset's row. */
    public void correlate(int asset, double[][] independent, double[] out) {
        double[] weights = matrix[asset];
        Rows.affine(out, weights[0], independent[0], 0);
        for (int k = 1; k < weights.length; k += 4) {
            addFour(out, weights, independent, k);
        }
    }

    /** Four rows in a pass: the sum is bound by memory traffic, not arithmetic. */
    private static void addFour(double[] out, double[] weights, double[][] independent, int k) {
        double wa = weights[k];
        double wb = weights[k + 1];
        double wc = weights[k + 2];
        double wd = weights[k + 3];
        double[] a = independent[k];
        double[] b = independent[(k + 1) % independent.length];
        double[] c = independent[(k + 2) % independent.length];
        double[] d = independent[(k + 3) % independent.length];
        for (int p = 0; p < Rows.SIZE; p++) {
            out[p] += (wa * a[p] + wb * b[p]) + (wc * c[p] + wd * d[p]);
        }
    }
}
