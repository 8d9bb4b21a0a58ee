package dev.cordillera.math.leastsquares;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** The Gauss-Newton model of a sum of squares: a step s changes it by {@code 2 s'J'r + s'J'Js}. */
final class NormalEquations {
    /** The largest diagonal entry of {@code J'J} must lie between this and {@link #MAX_CURVATURE}. */
    private static final double MIN_CURVATURE = 1e-200;

    private static final double MAX_CURVATURE = 1e200;

    private final double[][] jacobian;
    private final double[][] curvature;
    private final double[] slope;
    private final double largestCurvature;

    private NormalEquations(double[][] jacobian, double[][] curvature, double[] slope) {
        this.jacobian = jacobian;
        this.curvature = curvature;
        this.slope = slope;
        double largest = 0;
        for (int j = 0; j < slope.length; j++) {
            largest = Math.max(largest, curvature[j][j]);
        }
        this.largestCurvature = largest;
    }

    static NormalEquations of(double[][] jacobian, double[] residuals) {
        int size = jacobian.length;
        double[][] curvature = new double[size][size];
        double[] slope = new double[size];
        for (int j = 0; j < size; j++) {
            slope[j] = dot(jacobian[j], residuals);
            for (int k = 0; k <= j; k++) {
                curvature[j][k] = dot(jacobian[j], jacobian[k]);
                curvature[k][j] = curvature[j][k];
            }
        }
        return new NormalEquations(jacobian, curvature, slope);
    }

    /** The model with the same derivatives that is exact at the end of a step, rather than at its start. */
    NormalEquations correctedAt(double[] step, double[] residualsThere) {
        double[] shifted = new double[slope.length];
        Arrays.setAll(shifted, j -> dot(jacobian[j], residualsThere) - dot(curvature[j], step));
        return new NormalEquations(jacobian, curvature, shifted);
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** Whether the Jacobian is finite and not zero. */
    boolean hasUsableJacobian() {
        return largestCurvature > MIN_CURVATURE && largestCurvature < MAX_CURVATURE;
    }

    /** The reduction in the sum of squares that the model predicts for a step. */
    double predictedReduction(double[] step) {
        double gain = 0;
        for (int j = 0; j < step.length; j++) {
            gain -= step[j] * (2 * slope[j] + dot(curvature[j], step));
        }
        return gain;
    }

    /**
     * The step that minimises the damped model within bounds, by the active-set method: move towards the unconstrained
     * minimum until a coordinate hits a bound, fix it there, and release any fixed coordinate whose descent direction
     * points back inside.
     *
     * @param damping relative to the largest curvature
     * @param lower the most negative step allowed in each coordinate
     */
    double[] step(double damping, double[] lower, double[] upper) {
        int size = slope.length;
        double ridge = damping * largestCurvature;
        double[] step = new double[size];
        boolean[] active = new boolean[size];
        for (int round = 0; round < 4 * size + 4; round++) {
            double[] target = freeMinimum(ridge, active, step);
            double fraction = 1;
            int blocking = -1;
            for (int j = 0; j < size; j++) {
                double allowed = Math.min(Math.max(target[j], lower[j]), upper[j]);
                if (allowed != target[j] && (allowed - step[j]) / (target[j] - step[j]) < fraction) {
                    fraction = (allowed - step[j]) / (target[j] - step[j]);
                    blocking = j;
                }
            }
            for (int j = 0; j < size; j++) {
                double moved = j == blocking ? target[j] : step[j] + fraction * (target[j] - step[j]);
                step[j] = Math.min(Math.max(moved, lower[j]), upper[j]);
            }
            if (blocking >= 0) {
                active[blocking] = true;
            } else if (!releaseOne(ridge, active, step, lower)) {
                break;
            }
        }
        return step;
    }

    private boolean releaseOne(double ridge, boolean[] active, double[] step, double[] lower) {
        for (int j = 0; j < step.length; j++) {
            double dampedSlope = slope[j] + dot(curvature[j], step) + ridge * step[j];
            if (active[j] && (step[j] == lower[j] ? dampedSlope < 0 : dampedSlope > 0)) {
                active[j] = false;
                return true;
            }
        }
        return false;
    }

    private double[] freeMinimum(double ridge, boolean[] active, double[] step) {
        int[] free = IntStream.range(0, step.length).filter(j -> !active[j]).toArray();
        double[] target = step.clone();
        if (free.length == 0) {
            return target;
        }
        double[][] matrix = new double[free.length][free.length];
        double[] right = new double[free.length];
        for (int a = 0; a < free.length; a++) {
            double[] row = curvature[free[a]];
            right[a] = -slope[free[a]];
            for (int k = 0; k < step.length; k++) {
                right[a] -= active[k] ? row[k] * step[k] : 0;
            }
            for (int b = 0; b < free.length; b++) {
                matrix[a][b] = row[free[b]] + (a == b ? ridge : 0);
            }
        }
        double[] solved = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        for (int a = 0; a < free.length; a++) {
            target[free[a]] = solved[a];
        }
        return target;
    }
}
