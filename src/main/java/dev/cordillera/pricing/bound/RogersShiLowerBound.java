package dev.cordillera.pricing.bound;

import dev.cordillera.math.Normal;
import dev.cordillera.pricing.bound.LognormalVarianceMoments.VarianceTimeNode;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * Rogers and Shi's lower bound (Drimus, Proposition 3.3.1): the put on the mean of average variance given G, the
 * standardised average of its logarithm. With g the covariance of ln v with G, that mean is the average of {@code mean
 * exp(g G - g^2 / 2)}. It rises through the strike K at some G = z, so the put is {@code K N(z) - average of mean N(z -
 * g)}.
 */
final class RogersShiLowerBound {
    /** The search for z reaches this many standard deviations, beyond which a normal tail underflows. */
    private static final double MAX_DEVIATIONS = 40;
    /** The bound is stationary in z, so the error left by this many bisections is negligible. */
    private static final int BISECTIONS = 42;

    private RogersShiLowerBound() {}

    static double put(LognormalVarianceMoments moments, double strike) {
        double deviation = Math.sqrt(moments.average(VarianceTimeNode::covariance));
        ToDoubleFunction<VarianceTimeNode> loading = node -> node.covariance() / deviation;
        double low = -MAX_DEVIATIONS;
        double high = MAX_DEVIATIONS + deviation;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            double conditionalMean = moments.average(node -> {
                double g = loading.applyAsDouble(node);
                return node.mean() * FastMath.exp(g * (middle - g / 2));
            });
            if (conditionalMean < strike) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double z = low;
        return strike * Normal.cdf(z)
                - moments.average(node -> node.mean() * Normal.cdf(z - loading.applyAsDouble(node)));
    }
}
