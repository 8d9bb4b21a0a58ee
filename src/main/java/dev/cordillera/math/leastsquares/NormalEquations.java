package dev.cordillera.math.leastsquares;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** The Gauss-Newton model of a sum of squares: a step s changes it by {@code 2 s'J'r + s'J'Js}. */
final class NormalEquations {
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
    NormalEquations through(double[] step, double[] residualsThere) {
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

    /** Whether the derivatives are finite and say anything at all. */
    boolean informative() {
        return largestCurvature > 1e-200 && largestCurvature < 1e200;
    }

    /** The fall in the sum of squares that the model expects of a step. */
    double gain(double[] step) {
        double gain = 0;
        for (int j = 0; j < step.length; j++) {
            gain -= step[j] * (2 * slope[j] + dot(curvature[j], step));
        }
        return gain;
    }

    /**
     * The step that minimises the damped model within limits, by an active set: walk towards the free minimum until a
     * limit stops a coordinate, pin it, and release any pinned coordinate that the model pulls back inside.
     *
     * @param damping relative to the largest curvature
     * @param least the most negative step allowed in each coordinate
     */
    double[] step(double damping, double[] least, double[] most) {
        int size = slope.length;
        double ridge = damping * largestCurvature;
        double[] step = new double[size];
        boolean[] pinned = new boolean[size];
        for (int round = 0; round < 4 * size + 4; round++) {
            double[] target = freeMinimum(ridge, pinned, step);
            double share = 1;
            int stopped = -1;
            for (int j = 0; j < size; j++) {
                double allowed = Math.min(Math.max(target[j], least[j]), most[j]);
                if (allowed != target[j] && (allowed - step[j]) / (target[j] - step[j]) < share) {
                    share = (allowed - step[j]) / (target[j] - step[j]);
                    stopped = j;
                }
            }
            for (int j = 0; j < size; j++) {
                double moved = j == stopped ? target[j] : step[j] + share * (target[j] - step[j]);
                step[j] = Math.min(Math.max(moved, least[j]), most[j]);
            }
            if (stopped >= 0) {
                pinned[stopped] = true;
            } else if (!releaseOne(ridge, pinned, step, least)) {
                break;
            }
        }
        return step;
    }

    private boolean releaseOne(double ridge, boolean[] pinned, double[] step, double[] least) {
        for (int j = 0; j < step.length; j++) {
            double rise = slope[j] + dot(curvature[j], step) + ridge * step[j];
            if (pinned[j] && (step[j] == least[j] ? rise < 0 : rise > 0)) {
                pinned[j] = false;
                return true;
            }
        }
        return false;
    }

    private double[] freeMinimum(double ridge, boolean[] pinned, double[] step) {
        int[] free = IntStream.range(0, step.length).filter(j -> !pinned[j]).toArray();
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
                right[a] -= pinned[k] ? row[k] * step[k] : 0;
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
