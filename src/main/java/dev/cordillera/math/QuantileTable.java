package dev.cordillera.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The quantiles of a log-concave density, as a function of a standard normal variate. Nodes are laid outwards from the
 * mode, their probabilities come from quadrature, and quintic Hermite pieces join them; so building a table needs no
 * root finding and no special function, and costs about the same for any shape. Threads may share one.
 */
final class QuantileTable {
    /** A log density of t, up to a constant, that has its maximum of zero at t = 0. */
    interface LogConcaveDensity {
        double log(double t);

        double slope(double t);

        /** Minus the second derivative. */
        double curvature(double t);

        /**
         * The distance from the mode within which the log density can change shape over a unit of t, so nodes stay
         * dense.
         */
        double bend();
    }

    /** Normal variates are clamped to plus or minus this. */
    private static final double MAX_NORMAL = 8;
    /** Nodes stop where the log density is this far below its maximum, which lies beyond {@link #MAX_NORMAL}. */
    private static final double MAX_LOG_DENSITY_DROP = 46;
    /** Closer nodes are merged, since rounding would blur the distance between them. */
    private static final double MIN_NODE_SPACING = 1e-9;

    private static final int CELLS = 512;
    /** A piece holds its first z, the inverse of its width, and six coefficients. */
    private static final int STRIDE = 8;

    private static final GaussLegendreRule RULE = new GaussLegendreRule(4);

    /** A step between nodes is at most this fraction of the density's local length scale. */
    private static final double STEP_FRACTION = 0.2;

    private final double[] pieces;
    /** A guide table: for each equal cell of z, the offset of the piece in which the cell starts. */
    private final short[] guide = new short[CELLS + 1];

    /**
     * Builds the table.
     *
     * @param mode is added to every quantile
     */
    QuantileTable(LogConcaveDensity density, double mode) {
        pieces = hermitePieces(nodes(density), mode);
        int piece = 0;
        for (int cell = 0; cell <= CELLS; cell++) {
            while (pieces[piece + STRIDE] <= MAX_NORMAL * (2.0 * cell / CELLS - 1)) {
                piece += STRIDE;
            }
            guide[cell] = (short) piece;
        }
    }

    double at(double normal) {
        double[] pieces = this.pieces;
        double z = normal < -MAX_NORMAL ? -MAX_NORMAL : normal > MAX_NORMAL ? MAX_NORMAL : normal;
        int i = guide[(int) ((z + MAX_NORMAL) * (CELLS / (2 * MAX_NORMAL)))];
        while (pieces[i + STRIDE] <= z) {
            i += STRIDE;
        }
        double x = (z - pieces[i]) * pieces[i + 1];
        double high = pieces[i + 5] + x * (pieces[i + 6] + x * pieces[i + 7]);
        return pieces[i + 2] + x * (pieces[i + 3] + x * (pieces[i + 4] + x * high));
    }

    void at(double[] normals, double[] out, int length) {
        for (int p = 0; p < length; p++) {
            out[p] = at(normals[p]);
        }
    }

    /** The quantile t at the normal variate z, and its first two derivatives in z. */
    private record QuantileKnot(double z, double t, double first, double second) {}

    private static List<QuantileKnot> nodes(LogConcaveDensity density) {
        double[] left = nodesOnSide(density, -1);
        double[] right = nodesOnSide(density, 1);
        int count = left.length + right.length + 1;
        double[] t = new double[count];
        Arrays.setAll(
                t,
                i -> i < left.length ? left[left.length - 1 - i] : i == left.length ? 0 : right[i - left.length - 1]);

        // Each tail is summed from its own end, so that small probabilities keep their digits.
        double[] masses = new double[count + 1];
        masses[0] = tailMass(density, t[0]);
        masses[count] = tailMass(density, t[count - 1]);
        for (int i = 1; i < count; i++) {
            masses[i] = RULE.integral(x -> FastMath.exp(density.log(x)), t[i - 1], t[i]);
        }
        double[] above = new double[count + 1];
        for (int i = count - 1; i >= 0; i--) {
            above[i] = above[i + 1] + masses[i + 1];
        }
        double total = above[0] + masses[0];

        List<QuantileKnot> nodes = new ArrayList<>();
        double below = 0;
        for (int i = 0; i < count; i++) {
            below += masses[i];
            double z = below < above[i] ? Normal.quantile(below / total) : -Normal.quantile(above[i] / total);
            if (nodes.isEmpty() || z > nodes.get(nodes.size() - 1).z() + MIN_NODE_SPACING) {
                double first = Normal.density(z) * total / FastMath.exp(density.log(t[i]));
                nodes.add(new QuantileKnot(z, t[i], first, -first * (z + density.slope(t[i]) * first)));
            }
        }
        return nodes;
    }

    /** The nodes on one side of the mode. Each step is the shortest of those that slope, curvature and bend allow. */
    private static double[] nodesOnSide(LogConcaveDensity density, int direction) {
        DoubleStream.Builder nodes = DoubleStream.builder();
        double t = 0;
        for (double drop = 0; drop < MAX_LOG_DENSITY_DROP; drop = -density.log(t)) {
            double bySlope = (0.25 + 0.05 * drop) / Math.abs(density.slope(t));
            double byCurvature = STEP_FRACTION / Math.sqrt(density.curvature(t));
            double byBend = STEP_FRACTION * Math.max(1, Math.abs(t) - density.bend());
            t += direction * Math.min(Math.min(bySlope, byCurvature), byBend);
            nodes.add(t);
        }
        return nodes.build().toArray();
    }

    private static double tailMass(LogConcaveDensity density, double t) {
        return FastMath.exp(density.log(t)) / Math.abs(density.slope(t));
    }

    private static double[] hermitePieces(List<QuantileKnot> nodes, double mode) {
        int count = nodes.size() - 1;
        double[] pieces = new double[count * STRIDE + 1];
        for (int k = 0; k < count; k++) {
            QuantileKnot from = nodes.get(k);
            QuantileKnot to = nodes.get(k + 1);
            double width = to.z() - from.z();
            double linear = from.first() * width;
            double quadratic = from.second() * width * width / 2;
            double value = to.t() - from.t() - linear - quadratic;
            double slope = to.first() * width - linear - 2 * quadratic;
            double bend = to.second() * width * width / 2 - quadratic;
            double[] piece = {
                from.z(),
                1 / width,
                mode + from.t(),
                linear,
                quadratic,
                10 * value - 4 * slope + bend,
                -15 * value + 7 * slope - 2 * bend,
                6 * value - 3 * slope + bend
            };
            System.arraycopy(piece, 0, pieces, k * STRIDE, STRIDE);
        }
        pieces[count * STRIDE] = Double.POSITIVE_INFINITY;
        return pieces;
    }
}
