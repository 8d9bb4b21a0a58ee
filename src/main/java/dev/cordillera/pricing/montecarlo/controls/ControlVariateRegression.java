package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import java.util.BitSet;

/** The coefficients of the control variates, by least-squares regression of the payoff on them. */
public final class ControlVariateRegression {
    /** A control is redundant if the earlier ones leave less than this fraction of its mean square unexplained. */
    private static final double REDUNDANT = 1e-10;

    /** A control whose residual variance is below this fraction of the payoff's mean square is ignored. */
    private static final double NEGLIGIBLE = 1e-20;

    private ControlVariateRegression() {}

    /**
     * Solves the normal equations by Gaussian elimination in the controls' order. A library's solver would refuse the
     * singular matrices that are common here; this one gives a redundant or unusable control the coefficient zero.
     */
    public static double[] coefficients(PathStatistics statistics, BitSet usable) {
        int count = statistics.controls();
        double[][] matrix = new double[count][count + 1];
        for (int i = 0; i < count; i++) {
            for (int j = i; j <= count; j++) {
                matrix[i][j] = statistics.covariance(j, i);
            }
        }
        boolean[] used = new boolean[count];
        for (int i = 0; i < count; i++) {
            used[i] = usable.get(i)
                    && matrix[i][i]
                            > REDUNDANT * statistics.meanProduct(i, i)
                                    + NEGLIGIBLE * statistics.meanProduct(count, count);
            for (int row = i + 1; used[i] && row < count; row++) {
                for (int j = row; j <= count; j++) {
                    matrix[row][j] -= matrix[i][row] / matrix[i][i] * matrix[i][j];
                }
            }
        }
        double[] coefficients = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            double rest = matrix[i][count];
            for (int j = i + 1; j < count; j++) {
                rest -= matrix[i][j] * coefficients[j];
            }
            coefficients[i] = used[i] ? rest / matrix[i][i] : 0;
        }
        return coefficients;
    }
}
