package dev.cordillera.portfolio;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Require;
import dev.cordillera.math.Execution;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * The neutral weights of unit length with the greatest distorted expectation f, if that is positive.
 *
 * <p>f(w) is the least of {@code w . g} over a convex set of stressed means g. So no unit w beats the length of any
 * point y of that set, and if the nearest y is not the origin then {@code y / |y|} attains it. The search alternates
 * between the nearest point of the means seen so far and the stressed mean in that direction. If y reaches the origin,
 * no portfolio has a positive value; the best on the sphere is then a non-convex problem, and is not sought.
 *
 * @param weights null when no portfolio is acceptable
 * @param bound no neutral weights of unit length have a greater distorted expectation
 * @param converged whether the weights come within the tolerance of the bound
 */
@SuppressWarnings("ArrayRecordComponent")
record Optimum(double @Nullable [] weights, double bound, boolean converged) {
    /** The gap wanted, as a share of the bound. */
    private static final double RELATIVE_GAP = 1e-8;

    /** A share of the cash flows' scale that rounding can hide. */
    private static final double ROUNDING = 1e-11;

    /** The direction of y swings widely when y is short, so most steps look this much of the way back to the best one. */
    private static final double CAUTION = 0.85;

    private static final int MOST_STEPS = 10_000;

    static Optimum of(
            Scenarios scenarios, NeutralWeights neutral, Distortion distortion, double stress, Execution execution) {
        double[] probabilities = distortion.weights(scenarios.count(), stress);
        UnaryOperator<RealVector> stressedMean = direction -> new ArrayRealVector(
                neutral.coordinates(scenarios.stressedMeans(neutral.weights(direction.toArray()), probabilities)));
        double noise = ROUNDING * scenarios.scale();
        Hull hull = new Hull(stressedMean.apply(new ArrayRealVector(neutral.dimension())));
        RealVector best = new ArrayRealVector(neutral.dimension());
        double bestValue = Double.NEGATIVE_INFINITY;
        boolean cautious = false;
        for (int step = 0; step < MOST_STEPS; step++) {
            execution.checkpoint();
            double bound = hull.nearest().getNorm();
            if (bound <= noise) {
                return new Optimum(null, bound, true);
            }
            RealVector direction = hull.nearest().mapDivide(bound);
            if (cautious) {
                direction = direction.combine(1 - CAUTION, CAUTION, best).unitVector();
            }
            RealVector mean = stressedMean.apply(direction);
            if (mean.dotProduct(direction) > bestValue) {
                bestValue = mean.dotProduct(direction);
                best = direction;
            }
            if (bestValue > 0 && bound - bestValue <= RELATIVE_GAP * bound + noise) {
                return new Optimum(neutral.weights(best.toArray()), bound, true);
            }
            boolean moved = hull.add(mean);
            if (!moved && !cautious) {
                break;
            }
            cautious = moved;
        }
        if (!(bestValue > 0)) {
            throw new NoConvergence(
                    "/stress",
                    "is too close to the highest stress that any portfolio bears to tell whether one is acceptable:"
                            + " none is worth more than "
                            + Require.text(hull.nearest().getNorm()) + "; lower it");
        }
        return new Optimum(neutral.weights(best.toArray()), hull.nearest().getNorm(), false);
    }
}
