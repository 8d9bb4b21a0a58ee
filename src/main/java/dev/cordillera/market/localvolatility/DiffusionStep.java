package dev.cordillera.market.localvolatility;

import dev.cordillera.market.localvolatility.LocalVolatilityCurve.KnotWeights;
import java.util.Arrays;

/**
 * One time step of {@code dz/dt = variance (K^2 z'' / 2) + source} on a grid, with z zero at both ends. The scheme is TR-BDF2: of second
 * order, and it damps a kink. Both of its stages solve the same tridiagonal system.
 */
final class DiffusionStep {
    private static final double STAGE = 2 - Math.sqrt(2);
    private static final double MIDPOINT_WEIGHT = 2 / (STAGE * (2 - STAGE));
    private static final double START_WEIGHT = MIDPOINT_WEIGHT - 1;

    /** Keeps far nodes out of the subnormal range, where arithmetic is slow. */
    private static final double TINY = 1e-200;

    private final StrikeDifferences differences;
    private final double[] below;
    private final double[] above;
    private final double[] inversePivots;
    private final double[] midpoint;
    private final double[] firstChange;
    private final double[] secondChange;
    private double implicitLength;

    DiffusionStep(StrikeDifferences differences) {
        this.differences = differences;
        int size = differences.below().length;
        below = new double[size];
        above = new double[size];
        inversePivots = new double[size];
        midpoint = new double[size];
        firstChange = new double[size];
        secondChange = new double[size];
    }

    /** Factorises the system for a step of this length. */
    void prepare(double[] variances, double length) {
        implicitLength = STAGE * length / 2;
        for (int i = 1; i < below.length - 1; i++) {
            double down = implicitLength * variances[i] * differences.below()[i];
            double up = implicitLength * variances[i] * differences.above()[i];
            inversePivots[i] = 1 / (1 + down + up - down * above[i - 1]);
            below[i] = down * inversePivots[i];
            above[i] = up * inversePivots[i];
        }
    }

    /** Advances some values, with a source that is constant over the step. */
    void advance(double[] values, double[] source) {
        for (int i = 1; i < values.length - 1; i++) {
            midpoint[i] = values[i] + implicitLength * source[i];
        }
        solve(midpoint);
        for (int i = 1; i < values.length - 1; i++) {
            firstChange[i] = midpoint[i] - values[i];
            double right = MIDPOINT_WEIGHT * midpoint[i] - START_WEIGHT * values[i];
            secondChange[i] = -right;
            values[i] = right + implicitLength * source[i];
        }
        solve(values);
        for (int i = 1; i < values.length - 1; i++) {
            secondChange[i] += values[i];
        }
    }

    /**
     * Advances the derivatives of those values to each knot's logarithm, over the step just taken. The source must be in proportion to
     * variance.
     *
     * @param derivatives by node and then knot
     * @param work of the same shape, and zero at both ends
     */
    void advanceDerivatives(double[][] derivatives, KnotWeights[] weights, double[][] work) {
        int last = derivatives.length - 1;
        for (int i = 1; i < last; i++) {
            eliminate(i, derivatives[i], work[i - 1], work[i], weights[i], firstChange[i]);
        }
        substitute(work);
        for (int i = 1; i < last; i++) {
            double[] row = derivatives[i];
            double[] staged = work[i];
            for (int j = 0; j < row.length; j++) {
                row[j] = MIDPOINT_WEIGHT * staged[j] - START_WEIGHT * row[j];
            }
            eliminate(i, row, derivatives[i - 1], row, weights[i], secondChange[i]);
        }
        substitute(derivatives);
    }

    private void eliminate(int i, double[] right, double[] previous, double[] out, KnotWeights weights, double change) {
        double inverse = inversePivots[i];
        double carried = below[i];
        for (int j = 0; j < out.length; j++) {
            out[j] = inverse * right[j] + carried * previous[j] + TINY;
        }
        out[weights.left()] += 2 * inverse * change * weights.leftWeight();
        out[weights.right()] += 2 * inverse * change * weights.rightWeight();
    }

    private void substitute(double[][] rows) {
        for (int i = rows.length - 3; i > 0; i--) {
            double[] row = rows[i];
            double[] next = rows[i + 1];
            double carried = above[i];
            for (int j = 0; j < row.length; j++) {
                row[j] += carried * next[j];
            }
        }
    }

    private void solve(double[] right) {
        double carried = 0;
        for (int i = 1; i < right.length - 1; i++) {
            carried = inversePivots[i] * right[i] + TINY + below[i] * carried;
            right[i] = carried;
        }
        for (int i = right.length - 3; i > 0; i--) {
            carried = right[i] + above[i] * carried;
            right[i] = carried;
        }
    }

    /**
     * Takes back the step just taken, for several adjoints at once. The source must be in proportion to variance. Each array is by node and then adjoint.
     *
     * @param onValues those of the values after the step, which become those of the values before it
     * @param onLogVariances is added to
     * @param onSource receives those of the source
     */
    void reverse(double[] onValues, double[] onLogVariances, double[] onSource) {
        int width = onValues.length / below.length;
        solveTransposed(onValues, width);
        System.arraycopy(onValues, 0, onSource, 0, onValues.length);
        solveTransposed(onValues, width);
        for (int i = 1; i < below.length - 1; i++) {
            double first = firstChange[i];
            double second = secondChange[i];
            for (int at = i * width; at < (i + 1) * width; at++) {
                double ofSecond = onSource[at];
                double ofFirst = MIDPOINT_WEIGHT * onValues[at];
                onLogVariances[at] += ofFirst * first + ofSecond * second;
                onValues[at] = ofFirst - START_WEIGHT * ofSecond;
                onSource[at] = implicitLength * (ofFirst + ofSecond);
            }
        }
    }

    private void solveTransposed(double[] right, int width) {
        int last = below.length - 1;
        Arrays.fill(right, 0, width, 0);
        Arrays.fill(right, last * width, right.length, 0);
        for (int i = 1; i < last; i++) {
            double carried = above[i - 1];
            for (int at = i * width; at < (i + 1) * width; at++) {
                right[at] += carried * right[at - width] + TINY;
            }
        }
        for (int i = last - 1; i > 0; i--) {
            double inverse = inversePivots[i];
            double carried = i + 1 < last ? inverse * below[i + 1] / inversePivots[i + 1] : 0;
            for (int at = i * width; at < (i + 1) * width; at++) {
                right[at] = inverse * right[at] + carried * right[at + width];
            }
        }
    }
}
