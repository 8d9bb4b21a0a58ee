package dev.cordillera.model.bessel;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.math.Complex;
import dev.cordillera.math.KummerFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * A quadrature rule for Y, the value of a squared Bessel process at a forward start divided by twice the changed time.
 * Y is a gamma variable of shape {@code order + 1 + J}, where J is Poisson. The rule is the trapezoid rule, in a
 * variable that behaves like ln Y near zero and like {@code sqrt(Y)} beyond.
 */
public final class SquaredBesselQuadrature {
    /** The spacing in {@code sqrt(Y)} that resolves the density, whose standard deviation is from 0.5 to 0.71. */
    public static final double WIDEST_SPACING = 0.33;

    /** The spacing in {@code ln sqrt(Y)}, near zero. */
    private static final double LOG_SPACING = 0.2;

    /** Beyond this mean, Y is normal but for its skew, and the exact log density is lost in rounding. */
    static final double NEARLY_NORMAL_MEAN = 1e8;

    /** Nodes stop once their weight is exp(-36), about 2e-16, of the central density. */
    private static final double LOG_NEGLIGIBLE_WEIGHT = -36;

    private static final int MAX_NODES = 2_000;

    /** Keeps the argument of the Bessel function positive. */
    static final double MIN_POISSON_MEAN = 1e-30;

    /** The half-width of the nearly normal rule, where the density is about 2e-16 of its peak. */
    private static final double NORMAL_RANGE_DEVIATIONS = 8.5;

    /** The spacing that resolves quadratic variation when the wait and the period have equal changed times. */
    private static final double VARIATION_SPACING = 0.25;

    /** One value of Y. The weights sum to 1. */
    public record SquaredBesselNode(double value, double weight) {}

    private SquaredBesselQuadrature() {}

    /**
     * The nodes and their weights.
     *
     * @param order of the process, 1 or more
     * @param poissonMean of J
     * @param spacing the largest gap between nodes, in {@code sqrt(Y)}
     */
    public static List<SquaredBesselNode> nodes(double order, double poissonMean, double spacing) {
        List<SquaredBesselNode> nodes = order + poissonMean > NEARLY_NORMAL_MEAN
                ? nearlyNormal(order, poissonMean, spacing)
                : exact(order, poissonMean, spacing);
        double total = 0;
        for (SquaredBesselNode node : nodes) {
            total += node.weight();
        }
        double sum = total;
        return nodes.stream()
                .map(node -> new SquaredBesselNode(node.value(), node.weight() / sum))
                .toList();
    }

    private static List<SquaredBesselNode> exact(double order, double poissonMean, double spacing) {
        double scale = spacing / LOG_SPACING;
        double rootMean = Math.sqrt(Math.max(poissonMean, MIN_POISSON_MEAN));
        double centre = Math.sqrt(order + 1 + poissonMean);
        double middle = centre / scale + FastMath.log(-FastMath.expm1(-centre / scale));
        double peak = logDensity(order, rootMean, centre);
        List<SquaredBesselNode> nodes = new ArrayList<>();
        for (int direction : new int[] {1, -1}) {
            double logWeight = 0;
            for (int k = Math.max(direction, 0); logWeight > LOG_NEGLIGIBLE_WEIGHT; k += direction) {
                double x = middle + k * LOG_SPACING;
                double softPlus = SquaredBesselLaw.softPlus(x);
                double root = scale * softPlus;
                logWeight = logDensity(order, rootMean, root) - peak + (x - softPlus);
                add(nodes, new SquaredBesselNode(root * root, FastMath.exp(logWeight)));
            }
        }
        return nodes;
    }

    /** The log density of {@code sqrt(Y)}, up to a constant. */
    static double logDensity(double order, double rootMean, double root) {
        return (order + 1) * FastMath.log(root)
                - (root - rootMean) * (root - rootMean)
                + KummerFunction.at(4 * rootMean * root)
                        .logScaledBesselAtHalf(Complex.real(order))
                        .re();
    }

    /** Y as a function of a standard normal, with the Cornish-Fisher correction for skewness. */
    static DoubleUnaryOperator nearlyNormalQuantile(double order, double poissonMean) {
        double mean = order + 1 + poissonMean;
        double variance = mean + poissonMean;
        double skewTerm = (mean + 2 * poissonMean) / (3 * variance);
        return x -> mean + Math.sqrt(variance) * x + skewTerm * (x * x - 1);
    }

    private static List<SquaredBesselNode> nearlyNormal(double order, double poissonMean, double spacing) {
        double mean = order + 1 + poissonMean;
        double variance = mean + poissonMean;
        DoubleUnaryOperator quantile = nearlyNormalQuantile(order, poissonMean);
        double step = 2 * spacing * Math.sqrt(mean / variance);
        List<SquaredBesselNode> nodes = new ArrayList<>();
        for (double k = -Math.ceil(NORMAL_RANGE_DEVIATIONS / step); (k - 1) * step < NORMAL_RANGE_DEVIATIONS; k++) {
            double x = k * step;
            add(nodes, new SquaredBesselNode(quantile.applyAsDouble(x), FastMath.exp(-x * x / 2)));
        }
        return nodes;
    }

    /**
     * The spacing at which the conditional laws of quadratic variation at neighbouring nodes overlap. Each has a
     * relative standard deviation near {@code sqrt(2 / 3z)}, where {@code z = Y exp(logWaitRatio)}.
     */
    public static double spacingForVariation(double logWaitRatio) {
        return Math.min(WIDEST_SPACING, VARIATION_SPACING * FastMath.exp(-logWaitRatio / 2));
    }

    private static void add(List<SquaredBesselNode> nodes, SquaredBesselNode node) {
        if (nodes.size() == MAX_NODES) {
            throw new NoConvergence(
                    "/contract",
                    "the period is too short, against the wait for its start, to integrate over the variance at"
                            + " that start; use a longer period or an earlier start");
        }
        nodes.add(node);
    }
}
