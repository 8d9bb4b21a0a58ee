package dev.cordillera.pricing.bound;

import dev.cordillera.math.Execution;
import dev.cordillera.math.Normal;
import dev.cordillera.pricing.bound.VariancePath.Node;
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
final class SplitStrikeBound {
    private static final double REACH = 8.5;
    private static final int POINTS = 171;
    private static final int SLOPES = 8;

    private final VariancePath path;
    private final double strike;
    private final double averageVariance;
    private final Execution execution;

    SplitStrikeBound(VariancePath path, double strike, Execution execution) {
        this.path = path;
        this.strike = strike;
        this.averageVariance = path.average(Node::covariance);
        this.execution = execution;
    }

    /** The bound is not always convex in the slope, so a scan picks the valley. It is stationary at the bottom. */
    double put() {
        double spacing = 1.6 * strike / SLOPES;
        double best = spacing;
        double least = strike;
        for (int i = 1; i <= SLOPES; i++) {
            double put = put(i * spacing);
            if (put < least) {
                least = put;
                best = i * spacing;
            }
        }
        double refined = new BrentOptimizer(1e-5, 1e-5 * spacing)
                .optimize(
                        new UnivariateObjectiveFunction(this::put),
                        GoalType.MINIMIZE,
                        new SearchInterval(best - 0.99 * spacing, best + spacing, best),
                        MaxEval.unlimited())
                .getValue();
        return Math.min(refined, least);
    }

    private double put(double slope) {
        double quantile = (strike - path.average(SplitStrikeBound::median)) / path.average(node -> spread(node, slope));
        return path.average(node -> put(node, median(node) + quantile * spread(node, slope), slope));
    }

    private static double median(Node node) {
        return node.mean() * FastMath.exp(-node.variance() / 2);
    }

    /** The standard deviation of the linearised v less its strike. */
    private double spread(Node node, double slope) {
        double own = median(node) - slope;
        return Math.sqrt(Math.max(
                own * own * node.variance() + 2 * own * slope * node.covariance() + slope * slope * averageVariance,
                0));
    }

    /** Given Z, the strike is normal and the put is Bachelier's. The trapezoid rule integrates over Z. */
    private double put(Node node, double level, double slope) {
        execution.checkpoint();
        double deviation = Math.sqrt(node.variance());
        double explained = node.covariance() / deviation;
        double noise = slope * Math.sqrt(Math.max(averageVariance - explained * explained, 1e-30 * averageVariance));
        double median = median(node);
        double spacing = 2 * REACH / (POINTS - 1);
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            double x = i * spacing - REACH;
            double gap = level + slope * (deviation - explained) * x - median * FastMath.exp(deviation * x);
            sum += Normal.density(x) * (gap * Normal.cdf(gap / noise) + noise * Normal.density(gap / noise));
        }
        return sum * spacing;
    }
}
