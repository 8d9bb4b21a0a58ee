package dev.cordillera.portfolio.forecast;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.math.Execution;
import dev.cordillera.math.simd.Simd;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Independent component analysis: writes the series as a linear mixture of uncorrelated components of unit variance,
 * rotated to be as independent as possible. Uses Hyvarinen's symmetric FastICA (1999) with the log cosh contrast. It
 * starts from the symmetrically whitened series, so it needs no random numbers.
 *
 * @param mixing this matrix times the components reproduces the series, whether or not the rotation converged
 */
@SuppressWarnings("ArrayRecordComponent")
record IndependentComponents(double[][] mixing, double[][] components, boolean converged) {
    private static final int MAX_STEPS = 250;

    /** Full steps can cycle on a short sample, so those after this many go half way. */
    private static final int UNDAMPED_STEPS = 20;

    /** Converged when {@code 1 - |cos(angle)|} is below this for the angle by which a full step would turn each row. */
    private static final double TOLERANCE = 1e-6;

    private static final double MIN_INVERSE_CONDITION = 1e-10;

    /** The limit on the Newton-Schulz iterations of {@link #orthogonal}. */
    private static final int MAX_ORTHOGONALISATION_STEPS = 60;

    /** They stop once every entry of {@code I - W W'} is within this of zero. */
    private static final double ORTHOGONALITY_TOLERANCE = 1e-5;

    /** Unmixes rows whose means are zero. */
    static IndependentComponents of(double[][] series, Execution execution) {
        SingularValueDecomposition covariance = new SingularValueDecomposition(
                MatrixUtils.createRealMatrix(SeriesMatrices.meanProducts(series, series)));
        if (!(covariance.getInverseConditionNumber() > MIN_INVERSE_CONDITION)) {
            throw new UnsupportedCombination(
                    "/dependence",
                    "LEVY_MIXTURE needs as many sources of risk as assets, but some histories repeat others;"
                            + " remove the copies, or use GAUSSIAN_COPULA");
        }
        double[][] whitened = new double[series.length][series[0].length];
        SeriesMatrices.multiply(
                matrixFunction(covariance, value -> 1 / Math.sqrt(value)).getData(), series, whitened);
        double[][] components = new double[series.length][series[0].length];
        double[][] rotation =
                MatrixUtils.createRealIdentityMatrix(series.length).getData();
        boolean converged = false;
        for (int step = 0; step < MAX_STEPS && !converged; step++) {
            execution.checkpoint();
            double[][] next = orthogonal(fixedPointStep(rotation, whitened, components));
            converged = blend(next, rotation, step < UNDAMPED_STEPS ? 0 : 1) < TOLERANCE;
            rotation = orthogonal(next);
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rotation));
        RealMatrix exact = parts.getU().multiply(parts.getVT());
        SeriesMatrices.multiply(exact.getData(), whitened, components);
        RealMatrix mixing = matrixFunction(covariance, Math::sqrt).multiply(exact.transpose());
        return new IndependentComponents(mixing.getData(), components, converged);
    }

    /** For each row w: {@code E[z tanh(w z)] - E[1 - tanh(w z)^2] w}. */
    private static double[][] fixedPointStep(double[][] rotation, double[][] whitened, double[][] work) {
        SeriesMatrices.multiply(rotation, whitened, work);
        for (double[] row : work) {
            Simd.KERNELS.exp(row, row, row.length);
            for (int t = 0; t < row.length; t++) {
                row[t] = 1 - 2 / (1 + row[t] * row[t]);
            }
        }
        double[][] next = SeriesMatrices.meanProducts(work, whitened);
        for (int i = 0; i < next.length; i++) {
            double slope = 1 - Simd.KERNELS.dot(work[i], work[i], work[i].length) / work[i].length;
            for (int j = 0; j < next.length; j++) {
                next[i][j] -= slope * rotation[i][j];
            }
        }
        return next;
    }

    /**
     * Aligns the sign of each row of {@code next} with that of {@code last}, and adds {@code multiple} times the
     * latter. Returns the largest {@code 1 - |cos(angle)|} between matching rows.
     */
    private static double blend(double[][] next, double[][] last, double multiple) {
        double turn = 0;
        for (int i = 0; i < next.length; i++) {
            double cosine = Simd.KERNELS.dot(next[i], last[i], next.length);
            for (int j = 0; j < next.length; j++) {
                next[i][j] = Math.copySign(1, cosine) * next[i][j] + multiple * last[i][j];
            }
            turn = Math.max(turn, 1 - Math.abs(cosine));
        }
        return turn;
    }

    /**
     * The nearest orthogonal matrix, by repeating {@code W = (3 - W W') W / 2}, which takes every singular value from at
     * most 1 up to 1. It is several times faster than commons-math's singular value decomposition.
     */
    private static double[][] orthogonal(double[][] matrix) {
        int size = matrix.length;
        double[][] current = matrix;
        double error = 1;
        for (int step = 0; step < MAX_ORTHOGONALISATION_STEPS && error > ORTHOGONALITY_TOLERANCE; step++) {
            double[][] gram = SeriesMatrices.meanProducts(current, current);
            // No eigenvalue exceeds the largest absolute sum of a row.
            double scale = step > 0
                    ? 1
                    : 1 / Math.sqrt(size * MatrixUtils.createRealMatrix(gram).getNorm());
            error = 0;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    double identity = i == j ? 1 : 0;
                    double shortfall = identity - size * gram[i][j] * scale * scale;
                    error = Math.max(error, Math.abs(shortfall));
                    gram[i][j] = scale * (identity + shortfall / 2);
                }
            }
            double[][] next = new double[size][size];
            SeriesMatrices.multiply(gram, current, next);
            current = next;
        }
        return current;
    }

    /** A function of a positive definite matrix. */
    private static RealMatrix matrixFunction(SingularValueDecomposition matrix, DoubleUnaryOperator ofEigenvalue) {
        double[] values =
                Arrays.stream(matrix.getSingularValues()).map(ofEigenvalue).toArray();
        return matrix.getU()
                .multiply(MatrixUtils.createRealDiagonalMatrix(values))
                .multiply(matrix.getUT());
    }
}
