package dev.cordillera.model.bessel;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.math.Complex;
import dev.cordillera.math.Kummer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * A quadrature rule for a squared Bessel process at a forward start, over twice the time on its clock. That is Y, a
 * gamma variable of shape {@code order + 1 + J}, where J is Poisson. The rule is the trapezoid's, in a variable that
 * follows ln Y near zero and the root of Y beyond.
 */
final class StartLaw {
    /** The spacing in the root of Y that resolves the density, whose deviation there is from 0.5 to 0.71. */
    static final double WIDEST_SPACING = 0.33;

    /** The spacing in the logarithm of that root, near zero. */
    private static final double LOG_SPACING = 0.2;

    /** Beyond this mean, Y is normal but for its skew, and the exact log density is lost in rounding. */
    private static final double NEARLY_NORMAL = 1e8;

    private static final double LOG_NEGLIGIBLE = -36;
    private static final int MOST_NODES = 2_000;

    /** One value of Y. The weights sum to 1. */
    record Node(double value, double weight) {}

    private StartLaw() {}

    /**
     * Lays out the rule.
     *
     * @param order of the process, 1 or more
     * @param poissonMean of J
     * @param spacing the most between roots of Y
     */
    static List<Node> nodes(double order, double poissonMean, double spacing) {
        List<Node> nodes = order + poissonMean > NEARLY_NORMAL
                ? nearlyNormal(order, poissonMean, spacing)
                : exact(order, poissonMean, spacing);
        double total = 0;
        for (Node node : nodes) {
            total += node.weight();
        }
        double sum = total;
        return nodes.stream()
                .map(node -> new Node(node.value(), node.weight() / sum))
                .toList();
    }

    private static List<Node> exact(double order, double poissonMean, double spacing) {
        double scale = spacing / LOG_SPACING;
        double rootMean = Math.sqrt(Math.max(poissonMean, 1e-30));
        double centre = Math.sqrt(order + 1 + poissonMean);
        double middle = centre / scale + FastMath.log(-FastMath.expm1(-centre / scale));
        double peak = logDensity(order, rootMean, centre);
        List<Node> nodes = new ArrayList<>();
        for (int direction : new int[] {1, -1}) {
            double logWeight = 0;
            for (int k = Math.max(direction, 0); logWeight > LOG_NEGLIGIBLE; k += direction) {
                double x = middle + k * LOG_SPACING;
                double softPlus = Math.max(x, 0) + FastMath.log1p(FastMath.exp(-Math.abs(x)));
                double root = scale * softPlus;
                logWeight = logDensity(order, rootMean, root) - peak + (x - softPlus);
                add(nodes, new Node(root * root, FastMath.exp(logWeight)));
            }
        }
        return nodes;
    }

    /** Of the root of Y, up to a constant. */
    private static double logDensity(double order, double rootMean, double root) {
        return (order + 1) * FastMath.log(root)
                - (root - rootMean) * (root - rootMean)
                + Kummer.at(4 * rootMean * root)
                        .logScaledBesselAtHalf(Complex.real(order))
                        .re();
    }

    /** A normal with Cornish and Fisher's term for the skew. */
    private static List<Node> nearlyNormal(double order, double poissonMean, double spacing) {
        double mean = order + 1 + poissonMean;
        double variance = mean + poissonMean;
        double bend = (mean + 2 * poissonMean) / (3 * variance);
        double step = 2 * spacing * Math.sqrt(mean / variance);
        List<Node> nodes = new ArrayList<>();
        for (double k = -Math.ceil(8.5 / step); (k - 1) * step < 8.5; k++) {
            double x = k * step;
            add(nodes, new Node(mean + Math.sqrt(variance) * x + bend * (x * x - 1), FastMath.exp(-x * x / 2)));
        }
        return nodes;
    }

    /**
     * The spacing that leaves no gaps between the laws of quadratic variation given neighbouring values of Y. Each has
     * a relative deviation near {@code sqrt(2 / 3z)}, where z is Y times the ratio.
     */
    static double spacingForVariation(double logWaitRatio) {
        return Math.min(WIDEST_SPACING, 0.25 * FastMath.exp(-logWaitRatio / 2));
    }

    private static void add(List<Node> nodes, Node node) {
        if (nodes.size() == MOST_NODES) {
            throw new NoConvergence(
                    "/contract",
                    "the period is too short, against the wait for its start, to integrate over the variance at"
                            + " that start; use a longer period or an earlier start");
        }
        nodes.add(node);
    }
}
