package dev.cordillera.market.localvolatility;

import org.apache.commons.math3.util.FastMath;

/**
 * Nodes in log-moneyness {@code k = ln(strike / forward)}, even in {@code asinh(k / scale)}, with the middle one at the money. Near the
 * money they resolve the first expiry; further out their spacing grows with k, so they resolve every later one alike.
 */
public final class MoneynessGrid {
    /** The spacing in {@code asinh(k / scale)}. */
    static final double SPACING = 0.025;

    private static final double MAX_REACH = 500;

    private final double scale;
    private final double spacing;
    private final int middle;
    private final double[] nodes;
    private final StrikeDifferences differences;

    private MoneynessGrid(double scale, double spacing, int middle) {
        this.scale = scale;
        this.spacing = spacing;
        this.middle = middle;
        nodes = new double[2 * middle + 1];
        for (int i = 1; i <= middle; i++) {
            nodes[middle + i] = scale * FastMath.sinh(i * spacing);
            nodes[middle - i] = -nodes[middle + i];
        }
        differences = StrikeDifferences.on(nodes);
    }

    static MoneynessGrid of(double scale, double reach) {
        return new MoneynessGrid(scale, SPACING, nodesTo(reach / scale, MAX_REACH / scale, SPACING));
    }

    /** How far a grid must reach for a price with this total variance. */
    static double reach(double variance) {
        return 6 + 12 * Math.sqrt(variance) + variance;
    }

    private static int nodesTo(double reach, double most, double spacing) {
        return (int) Math.ceil(FastMath.asinh(Math.min(reach, most)) / spacing);
    }

    /** The same nodes, and more at the ends if they fall short. */
    MoneynessGrid reaching(double reach) {
        int needed = nodesTo(reach / scale, MAX_REACH / scale, spacing);
        return needed > middle ? new MoneynessGrid(scale, spacing, needed) : this;
    }

    MoneynessGrid scaled(double factor) {
        return new MoneynessGrid(scale * factor, spacing, middle);
    }

    MoneynessGrid refined() {
        return new MoneynessGrid(scale, spacing / 2, 2 * middle);
    }

    int size() {
        return nodes.length;
    }

    int middle() {
        return middle;
    }

    double[] nodes() {
        return nodes;
    }

    double node(int i) {
        return nodes[i];
    }

    /** The index of a log-moneyness, with a fraction between nodes. */
    double position(double k) {
        return middle + asinh(k / scale) / spacing;
    }

    /** For inner loops. Near zero it is accurate only absolutely, which is enough for a coordinate. */
    static double asinh(double x) {
        return Math.copySign(FastMath.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }

    StrikeDifferences differences() {
        return differences;
    }

    /** Those differences of the intrinsic value, which are zero but at the money. */
    double kink() {
        return -differences.below()[middle] * FastMath.expm1(nodes[middle - 1]);
    }

    /** The weight of each node's option in {@code -2 E ln K}: the change of that payoff's slope there. */
    double[] logContractWeights() {
        double[] weights = new double[nodes.length];
        for (int i = 0; i < nodes.length - 1; i++) {
            double gap = nodes[i + 1] - nodes[i];
            double slope = -2 * gap * FastMath.exp(-nodes[i]) / FastMath.expm1(gap);
            weights[i] += slope;
            weights[i + 1] -= slope;
        }
        return weights;
    }
}
