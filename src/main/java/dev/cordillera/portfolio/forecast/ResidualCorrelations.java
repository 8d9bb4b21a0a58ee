package dev.cordillera.portfolio.forecast;

import dev.cordillera.math.Execution;
import dev.cordillera.model.basket.CorrelationMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/** Makes correlation matrices from estimates. Every matrix given must be exactly symmetric. */
final class ResidualCorrelations {
    private static final int MAX_PROJECTIONS = 300;
    private static final double TOLERANCE = 1e-7;

    /** Nesterov's momentum at step k is {@code k / (k + MOMENTUM_DELAY)}. */
    private static final int MOMENTUM_DELAY = 5;

    private ResidualCorrelations() {}

    /** A covariance matrix scaled to a unit diagonal. */
    static double[][] of(double[][] covariance) {
        double[][] scaled = new double[covariance.length][covariance.length];
        for (int i = 0; i < scaled.length; i++) {
            for (int j = 0; j < scaled.length; j++) {
                double entry = covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j]);
                scaled[i][j] = i == j ? 1 : Math.min(Math.max(entry, -1), 1);
            }
        }
        return scaled;
    }

    /** A matrix that turns independent normals into correlated ones. */
    static double[][] loadings(List<List<Double>> correlation) {
        return CorrelationMatrix.submatrix(
                        correlation, IntStream.range(0, correlation.size()).toArray())
                .loadings();
    }

    static double leastEigenvalue(double[][] matrix) {
        RealMatrix given = MatrixUtils.createRealMatrix(matrix);
        return StatUtils.min(shifted(given).getRealEigenvalues()) - shift(given);
    }

    /**
     * The correlations of the valid covariance matrix that is nearest in the Frobenius norm and has the same diagonal.
     * Higham's alternating projections (2002) change only the diagonal, as a gradient ascent; Nesterov's momentum
     * speeds that up. The last step rescales a positive semi-definite matrix, so the result is valid wherever it stops.
     */
    static double[][] nearest(double[][] matrix, Execution execution) {
        RealMatrix corrected = MatrixUtils.createRealMatrix(matrix);
        RealMatrix positive = corrected;
        double[] last = new double[matrix.length];
        Arrays.setAll(last, i -> matrix[i][i]);
        double diagonalError = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_PROJECTIONS && diagonalError > TOLERANCE; step++) {
            execution.checkpoint();
            positive = positivePart(corrected);
            diagonalError = 0;
            for (int i = 0; i < matrix.length; i++) {
                double shortfall = matrix[i][i] - positive.getEntry(i, i);
                double next = corrected.getEntry(i, i) + shortfall;
                corrected.setEntry(i, i, next + (next - last[i]) * step / (step + MOMENTUM_DELAY));
                last[i] = next;
                diagonalError = Math.max(diagonalError, Math.abs(shortfall) / matrix[i][i]);
            }
        }
        for (int i = 0; i < matrix.length; i++) {
            positive.setEntry(i, i, Math.max(positive.getEntry(i, i), TOLERANCE * matrix[i][i]));
        }
        return of(positive.getData());
    }

    private static RealMatrix positivePart(RealMatrix matrix) {
        EigenDecomposition eigen = shifted(matrix);
        double shift = shift(matrix);
        int size = matrix.getRowDimension();
        double[][] sum = new double[size][size];
        for (int k = 0; k < size && eigen.getRealEigenvalue(k) > shift; k++) {
            double[] vector = eigen.getEigenvector(k)
                    .mapMultiply(Math.sqrt(eigen.getRealEigenvalue(k) - shift))
                    .toArray();
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    sum[i][j] += vector[i] * vector[j];
                }
            }
        }
        return MatrixUtils.createRealMatrix(sum);
    }

    /** Moves every eigenvalue above 1, since commons-math's iteration can stall on one at zero. */
    private static EigenDecomposition shifted(RealMatrix matrix) {
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(matrix.getRowDimension());
        return new EigenDecomposition(matrix.add(identity.scalarMultiply(shift(matrix))));
    }

    private static double shift(RealMatrix matrix) {
        return 1 + matrix.getFrobeniusNorm();
    }
}
