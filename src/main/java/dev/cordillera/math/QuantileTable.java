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
    interface Density {
        double log(double t);

        double slope(double t);

        /** Minus the second derivative. */
        double curvature(double t);

        /** How far from the mode the log density may still bend on a scale of one. */
        double bend();
    }

    /** Normal variates are held within this of zero. */
    private static final double REACH = 8;
    /** Nodes stop where the log density has fallen by this much, which is beyond the reach. */
    private static final double FALL = 46;
    /** Closer nodes are merged, since rounding would blur the distance between them. */
    private static final double CLOSEST = 1e-9;

    private static final int CELLS = 512;
    /** A piece holds its first z, the inverse of its width, and six coefficients. */
    private static final int STRIDE = 8;

    private static final GaussRule RULE = new GaussRule(4);

    private final double[] pieces;
    /** For each equal cell of z, the piece in which it starts. */
    private final short[] guide = new short[CELLS + 1];

    /**
     * Builds the table.
     *
     * @param mode is added to every quantile
     */
    QuantileTable(Density density, double mode) {
        pieces = join(nodes(density), mode);
        int piece = 0;
        for (int cell = 0; cell <= CELLS; cell++) {
            while (pieces[piece + STRIDE] <= REACH * (2.0 * cell / CELLS - 1)) {
                piece += STRIDE;
            }
            guide[cell] = (short) piece;
        }
    }

    double at(double normal) {
        double[] pieces = this.pieces;
        double z = normal < -REACH ? -REACH : normal > REACH ? REACH : normal;
        int i = guide[(int) ((z + REACH) * (CELLS / (2 * REACH)))];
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
    private record Node(double z, double t, double first, double second) {}

    private static List<Node> nodes(Density density) {
        double[] left = march(density, -1);
        double[] right = march(density, 1);
        int count = left.length + right.length + 1;
        double[] t = new double[count];
        Arrays.setAll(
                t,
                i -> i < left.length ? left[left.length - 1 - i] : i == left.length ? 0 : right[i - left.length - 1]);

        // Each tail is summed from its own end, so that small probabilities keep their digits.
        double[] masses = new double[count + 1];
        masses[0] = tail(density, t[0]);
        masses[count] = tail(density, t[count - 1]);
        for (int i = 1; i < count; i++) {
            masses[i] = RULE.integral(x -> FastMath.exp(density.log(x)), t[i - 1], t[i]);
        }
        double[] above = new double[count + 1];
        for (int i = count - 1; i >= 0; i--) {
            above[i] = above[i + 1] + masses[i + 1];
        }
        double total = above[0] + masses[0];

        List<Node> nodes = new ArrayList<>();
        double below = 0;
        for (int i = 0; i < count; i++) {
            below += masses[i];
            double z = below < above[i] ? Normal.quantile(below / total) : -Normal.quantile(above[i] / total);
            if (nodes.isEmpty() || z > nodes.get(nodes.size() - 1).z() + CLOSEST) {
                double first = Normal.density(z) * total / FastMath.exp(density.log(t[i]));
                nodes.add(new Node(z, t[i], first, -first * (z + density.slope(t[i]) * first)));
            }
        }
        return nodes;
    }

    /** The nodes on one side of the mode: steps are short against the density's slope, curvature and bend. */
    private static double[] march(Density density, int direction) {
        DoubleStream.Builder nodes = DoubleStream.builder();
        double t = 0;
        for (double fall = 0; fall < FALL; fall = -density.log(t)) {
            double bySlope = (0.25 + 0.05 * fall) / Math.abs(density.slope(t));
            double byCurvature = 0.2 / Math.sqrt(density.curvature(t));
            double byBend = 0.2 * Math.max(1, Math.abs(t) - density.bend());
            t += direction * Math.min(Math.min(bySlope, byCurvature), byBend);
            nodes.add(t);
        }
        return nodes.build().toArray();
    }

    private static double tail(Density density, double t) {
        return FastMath.exp(density.log(t)) / Math.abs(density.slope(t));
    }

    private static double[] join(List<Node> nodes, double mode) {
        int count = nodes.size() - 1;
        double[] pieces = new double[count * STRIDE + 1];
        for (int k = 0; k < count; k++) {
            Node from = nodes.get(k);
            Node to = nodes.get(k + 1);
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
