package dev.cordillera.pricing.bound;

import dev.cordillera.math.Normal;
import dev.cordillera.pricing.bound.VariancePath.Node;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * Rogers and Shi's lower bound (Drimus, Proposition 3.3.1): the put on the mean of average variance given G, the
 * standardised average of its logarithm. With g the covariance of ln v with G, that mean is the average of {@code mean
 * exp(g G - g^2 / 2)}. It rises through the strike K at some G = z, so the put is {@code K N(z) - average of mean N(z -
 * g)}.
 */
final class ConditioningBound {
    /** No normal probability survives beyond this. */
    private static final double FAR = 40;
    /** The bound is stationary in z, so this many halvings leave no error. */
    private static final int HALVINGS = 42;

    private ConditioningBound() {}

    static double put(VariancePath path, double strike) {
        double deviation = Math.sqrt(path.average(Node::covariance));
        ToDoubleFunction<Node> loading = node -> node.covariance() / deviation;
        double low = -FAR;
        double high = FAR + deviation;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            double conditional = path.average(node -> {
                double g = loading.applyAsDouble(node);
                return node.mean() * FastMath.exp(g * (middle - g / 2));
            });
            if (conditional < strike) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double z = low;
        return strike * Normal.cdf(z) - path.average(node -> node.mean() * Normal.cdf(z - loading.applyAsDouble(node)));
    }
}
