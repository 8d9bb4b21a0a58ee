package dev.cordillera.model.basket;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** A valid correlation matrix, which may be singular. */
public final class CorrelationMatrix {
    /** The error in an entry or an eigenvalue that is put down to rounding. */
    private static final double ROUNDING_TOLERANCE = 1e-10;

    private final double[][] matrix;

    private CorrelationMatrix(double[][] matrix) {
        this.matrix = matrix;
    }

    /** Refuses anything but a correlation matrix of the given size. Nothing is repaired. */
    public static void check(List<List<Double>> rows, int size, String field) {
        Require.that(rows.size() == size, field, "must have " + size + " rows, one for each marginal");
        for (int i = 0; i < size; i++) {
            Require.that(rows.get(i).size() == size, field + "/" + i, "must have " + size + " entries");
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                checkEntry(rows, i, j, field);
            }
        }
        double[][] matrix = submatrix(rows, IntStream.range(0, size).toArray()).matrix;
        double smallestEigenvalue = smallestEigenvalue(matrix);
        Require.that(
                smallestEigenvalue >= -ROUNDING_TOLERANCE,
                field,
                "is impossible: it has the negative eigenvalue " + Require.text(smallestEigenvalue)
                        + "; move it to the nearest positive semi-definite matrix");
    }

    /** Whether a symmetric matrix has no negative eigenvalue, beyond rounding. */
    public static boolean isPositiveSemiDefinite(double[][] matrix) {
        return smallestEigenvalue(matrix) >= -ROUNDING_TOLERANCE;
    }

    private static double smallestEigenvalue(double[][] matrix) {
        return Arrays.stream(decompose(matrix).getRealEigenvalues()).min().orElseThrow() - 1;
    }

    private static void checkEntry(List<List<Double>> rows, int i, int j, String field) {
        double value = rows.get(i).get(j);
        if (!(Math.abs(value - (i == j ? 1 : rows.get(j).get(i))) <= ROUNDING_TOLERANCE)) {
            throw new InvalidInput(
                    field,
                    i == j
                            ? "must have 1 on its diagonal, but row " + i + " has " + Require.text(value)
                            : "must be symmetric, but entries (" + i + ", " + j + ") and (" + j + ", " + i
                                    + ") differ");
        }
        if (!(Math.abs(value) <= 1 + ROUNDING_TOLERANCE)) {
            Require.correlation(value, field + "/" + i + "/" + j);
        }
    }

    /** The submatrix of the chosen assets, in that order; the identity if there is no matrix. */
    public static CorrelationMatrix submatrix(@Nullable List<List<Double>> rows, int[] chosen) {
        double[][] matrix = new double[chosen.length][chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            matrix[i][i] = 1;
            for (int j = 0; rows != null && j < i; j++) {
                matrix[i][j] = rows.get(chosen[i]).get(chosen[j]);
                matrix[j][i] = matrix[i][j];
            }
        }
        return new CorrelationMatrix(matrix);
    }

    /** The largest correlation between two assets, or 0 if none is positive. */
    double largest() {
        return IntStream.range(0, matrix.length)
                .mapToDouble(i -> Arrays.stream(matrix[i], 0, i).reduce(0, Math::max))
                .reduce(0, Math::max);
    }

    public boolean isIdentity() {
        return IntStream.range(0, matrix.length)
                .allMatch(i -> Arrays.stream(matrix[i], 0, i).allMatch(entry -> entry == 0));
    }

    /**
     * A matrix L with L L' equal to the correlation. It is the symmetric square root times a Householder reflection, so
     * that the first column moves all assets together and takes the best Sobol dimension. Unlike principal components,
     * it is continuous in the correlation, which a bump needs; unlike Cholesky's, it exists when the matrix is
     * singular.
     */
    public double[][] loadings() {
        int size = matrix.length;
        EigenDecomposition eigen = decompose(matrix);
        double[] roots = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> value - 1 < ROUNDING_TOLERANCE ? 0 : Math.sqrt(value - 1))
                .toArray();
        RealMatrix root = eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(roots))
                .multiply(eigen.getVT());
        RealVector normal = MatrixUtils.createRealVector(new double[size]).mapAdd(1 / Math.sqrt(size));
        normal.addToEntry(0, 1);
        RealMatrix reflection = root.operate(normal).outerProduct(normal).scalarMultiply(2 / normal.dotProduct(normal));
        return reflection.subtract(root).getData();
    }

    /** Decomposes the matrix plus the identity: commons-math's iteration can stall on eigenvalues at zero. */
    private static EigenDecomposition decompose(double[][] matrix) {
        return new EigenDecomposition(
                MatrixUtils.createRealMatrix(matrix).add(MatrixUtils.createRealIdentityMatrix(matrix.length)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CorrelationMatrix correlation && Arrays.deepEquals(matrix, correlation.matrix);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(matrix);
    }
}
