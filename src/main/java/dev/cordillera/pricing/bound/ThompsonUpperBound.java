package dev.cordillera.pricing.bound;

import dev.cordillera.math.Execution;
import dev.cordillera.math.Normal;
import dev.cordillera.pricing.bound.LognormalVarianceMoments.VarianceTimeNode;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * Thompson's upper bound (Drimus, Proposition 3.3.2). A put on an average is worth at most the average of puts whose
 * strikes average to its own. Here they are {@code level(t) + slope (Z(t) - A)}, with levels that give every put the
 * same chance of exercise once v is linearised in Z. Any slope gives a bound. The paper takes the strike times the
 * maturity, which is loose far from one year; we search for the best.
 */
final class ThompsonUpperBound {
    /** The trapezoid rule over Z spans this many standard deviations on each side. */
    private static final double MAX_DEVIATIONS = 8.5;

    private static final int TRAPEZOID_POINTS = 171;

    /** The number of evenly spaced slopes in the coarse scan. */
    private static final int SCANNED_SLOPES = 8;

    /** The largest slope scanned, as a multiple of the strike. */
    private static final double MAX_SLOPE_OVER_STRIKE = 1.6;

    /** Brent's tolerance on the slope, both relative and as a fraction of the scan's spacing. */
    private static final double SLOPE_TOLERANCE = 1e-5;

    /** A floor on Var(A | Z) / Var(A), since Bachelier's formula divides by that deviation. */
    private static final double MIN_RESIDUAL_FRACTION = 1e-30;

    private final LognormalVarianceMoments moments;
    private final double strike;
    private final double varianceOfAverage;
    private final Execution execution;

    ThompsonUpperBound(LognormalVarianceMoments moments, double strike, Execution execution) {
        this.moments = moments;
        this.strike = strike;
        this.varianceOfAverage = moments.average(VarianceTimeNode::covariance);
        this.execution = execution;
    }

    /**
     * The bound at the best slope. It is not always convex in the slope, so a coarse scan brackets the minimum and
     * Brent's method refines it. The bound is stationary there, so a small error in the slope does not matter.
     */
    double put() {
        double spacing = MAX_SLOPE_OVER_STRIKE * strike / SCANNED_SLOPES;
        double bestSlope = spacing;
        double lowestBound = strike;
        for (int i = 1; i <= SCANNED_SLOPES; i++) {
            double put = put(i * spacing);
            if (put < lowestBound) {
                lowestBound = put;
                bestSlope = i * spacing;
            }
        }
        double refined = new BrentOptimizer(SLOPE_TOLERANCE, SLOPE_TOLERANCE * spacing)
                .optimize(
                        new UnivariateObjectiveFunction(this::put),
                        GoalType.MINIMIZE,
                        new SearchInterval(bestSlope - 0.99 * spacing, bestSlope + spacing, bestSlope),
                        MaxEval.unlimited())
                .getValue();
        return Math.min(refined, lowestBound);
    }

    private double put(double slope) {
        double quantile = (strike - moments.average(ThompsonUpperBound::median))
                / moments.average(node -> linearisedDeviation(node, slope));
        return moments.average(node -> put(node, median(node) + quantile * linearisedDeviation(node, slope), slope));
    }

    private static double median(VarianceTimeNode node) {
        return node.mean() * FastMath.exp(-node.variance() / 2);
    }

    /** The standard deviation of the linearised v less its strike. */
    private double linearisedDeviation(VarianceTimeNode node, double slope) {
        double loading = median(node) - slope;
        return Math.sqrt(Math.max(
                loading * loading * node.variance()
                        + 2 * loading * slope * node.covariance()
                        + slope * slope * varianceOfAverage,
                0));
    }

    /**
     * The put at one time. Given Z, its strike is normal, so Bachelier's formula applies. The trapezoid rule integrates
     * over Z.
     */
    private double put(VarianceTimeNode node, double level, double slope) {
        execution.checkpoint();
        double deviation = Math.sqrt(node.variance());
        double explained = node.covariance() / deviation;
        double strikeDeviation = slope
                * Math.sqrt(
                        Math.max(varianceOfAverage - explained * explained, MIN_RESIDUAL_FRACTION * varianceOfAverage));
        double median = median(node);
        double spacing = 2 * MAX_DEVIATIONS / (TRAPEZOID_POINTS - 1);
        double sum = 0;
        for (int i = 0; i < TRAPEZOID_POINTS; i++) {
            double x = i * spacing - MAX_DEVIATIONS;
            double gap = level + slope * (deviation - explained) * x - median * FastMath.exp(deviation * x);
            sum += Normal.density(x)
                    * (gap * Normal.cdf(gap / strikeDeviation)
                            + strikeDeviation * Normal.density(gap / strikeDeviation));
        }
        return sum * spacing;
    }
}
