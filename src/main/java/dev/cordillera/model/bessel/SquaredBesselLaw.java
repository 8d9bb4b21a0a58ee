package dev.cordillera.model.bessel;

import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.WeightedPoints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * The law of {@link SquaredBesselQuadrature}'s Y, for integrands that have a kink: Y is an increasing function of a variable
 * whose density is smooth over each of some panels.
 *
 * @param density of the variable, up to a constant factor
 * @param value Y at each value of the variable
 * @param edges of the panels, increasing
 */
public record SquaredBesselLaw(DoubleUnaryOperator density, DoubleUnaryOperator value, double[] edges) {
    /** The variable is x in {@code sqrt(Y) = ROOT_SCALE ln(1 + exp(x))}: near ln Y for a small Y, and sqrt(Y) beyond. */
    private static final double ROOT_SCALE = 1.25;

    /** About four standard deviations of x. */
    private static final double PANEL_WIDTH = 2;

    /** The panels stop once the density is about 1e-14 of its peak. */
    private static final double LOG_NEGLIGIBLE_DENSITY = -32;

    /**
     * The law for these parameters.
     *
     * @param order of the process, 1 or more
     */
    public static SquaredBesselLaw of(double order, double poissonMean) {
        if (order + poissonMean > SquaredBesselQuadrature.NEARLY_NORMAL_MEAN) {
            return new SquaredBesselLaw(
                    x -> FastMath.exp(-x * x / 2),
                    SquaredBesselQuadrature.nearlyNormalQuantile(order, poissonMean),
                    new double[] {-8, -4, 0, 4, 8});
        }
        double rootMean = Math.sqrt(Math.max(poissonMean, SquaredBesselQuadrature.MIN_POISSON_MEAN));
        double centre = Math.sqrt(order + 1 + poissonMean);
        double peak = SquaredBesselQuadrature.logDensity(order, rootMean, centre);
        DoubleUnaryOperator logDensity = x ->
                SquaredBesselQuadrature.logDensity(order, rootMean, ROOT_SCALE * softPlus(x)) - peak + x - softPlus(x);
        Deque<Double> edges =
                new ArrayDeque<>(List.of(centre / ROOT_SCALE + FastMath.log(-FastMath.expm1(-centre / ROOT_SCALE))));
        while (logDensity.applyAsDouble(edges.getFirst()) > LOG_NEGLIGIBLE_DENSITY) {
            edges.addFirst(edges.getFirst() - PANEL_WIDTH);
        }
        while (logDensity.applyAsDouble(edges.getLast()) > LOG_NEGLIGIBLE_DENSITY) {
            edges.addLast(edges.getLast() + PANEL_WIDTH);
        }
        return new SquaredBesselLaw(
                x -> FastMath.exp(logDensity.applyAsDouble(x)),
                x -> ROOT_SCALE * ROOT_SCALE * softPlus(x) * softPlus(x),
                edges.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The points of the Gauss rule for the density, in increasing order. */
    public double[] gaussPoints(int count) {
        GaussLegendreRule rule = GaussLegendreRule.TWENTY_FOUR;
        int size = (edges.length - 1) * rule.size();
        WeightedPoints all = new WeightedPoints(new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            int panel = i / rule.size();
            double half = (edges[panel + 1] - edges[panel]) / 2;
            all.points()[i] = edges[panel] + half * (1 + rule.point(i % rule.size()));
            all.weights()[i] = half * rule.weight(i % rule.size()) * density.applyAsDouble(all.points()[i]);
        }
        return Arrays.stream(
                        all.reducedTo(count, edges[0], edges[edges.length - 1]).points())
                .sorted()
                .toArray();
    }

    static double softPlus(double x) {
        return Math.max(x, 0) + FastMath.log1p(FastMath.exp(-Math.abs(x)));
    }
}
