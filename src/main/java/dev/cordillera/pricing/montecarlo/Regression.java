package dev.cordillera.pricing.montecarlo;

import java.util.BitSet;

/** Finds how much of each control to subtract. */
final class Regression {
    /** A control with less than this part of its size left unexplained by the earlier ones is rounding, or a copy. */
    private static final double REDUNDANT = 1e-10;

    private Regression() {}

    /**
     * Least squares over all paths, by elimination in the controls' order. A library's solver would refuse the singular
     * matrices that are common here; this one gives a redundant or unusable control the amount zero.
     */
    static double[] amounts(Sums sums, BitSet usable) {
        int count = sums.controls();
        double[][] matrix = new double[count][count + 1];
        for (int i = 0; i < count; i++) {
            for (int j = i; j <= count; j++) {
                matrix[i][j] = sums.covariance(j, i);
            }
        }
        boolean[] used = new boolean[count];
        for (int i = 0; i < count; i++) {
            used[i] = usable.get(i)
                    && matrix[i][i] > REDUNDANT * sums.meanProduct(i, i) + 1e-20 * sums.meanProduct(count, count);
            for (int row = i + 1; used[i] && row < count; row++) {
                for (int j = row; j <= count; j++) {
                    matrix[row][j] -= matrix[i][row] / matrix[i][i] * matrix[i][j];
                }
            }
        }
        double[] amounts = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            double rest = matrix[i][count];
            for (int j = i + 1; j < count; j++) {
                rest -= matrix[i][j] * amounts[j];
            }
            amounts[i] = used[i] ? rest / matrix[i][i] : 0;
        }
        return amounts;
    }
}
