package dev.cordillera.portfolio;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Require;
import dev.cordillera.math.Execution;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * The neutral weights of unit length that maximise the distorted expectation f, if that maximum is positive.
 *
 * <p>f is concave and positively homogeneous: f(w) is the minimum of {@code w . g} over a convex set of supergradients
 * g, each a vector of mean cash flows under distorted probabilities. So {@code f(w) <= |y|} for every unit w and every
 * y in that set, and if the minimum-norm y is not the origin then {@code y / |y|} attains the bound. The search
 * alternates between the minimum-norm point of the supergradients found so far and the supergradient in that direction.
 * If y reaches the origin, no portfolio has a positive value; the best on the unit sphere is then a non-convex problem,
 * and is not sought.
 *
 * @param weights null when no portfolio is acceptable
 * @param bound no neutral weights of unit length have a greater distorted expectation
 * @param converged whether the weights come within the tolerance of the bound
 */
@SuppressWarnings("ArrayRecordComponent")
record OptimalWeights(double @Nullable [] weights, double bound, boolean converged) {
    /** The target duality gap, as a fraction of the bound. */
    private static final double RELATIVE_GAP = 1e-8;

    /** Rounding error, as a fraction of the cash flows' scale. */
    private static final double RELATIVE_ROUNDING = 1e-11;

    /**
     * The direction of y is unstable when y is short, so most steps blend in the best direction so far with this
     * weight.
     */
    private static final double STABILISATION_WEIGHT = 0.85;

    private static final int MAX_STEPS = 10_000;

    static OptimalWeights of(
            CashFlowScenarios scenarios,
            NeutralWeightBasis neutral,
            Distortion distortion,
            double stress,
            Execution execution) {
        double[] probabilities = distortion.weights(scenarios.count(), stress);
        UnaryOperator<RealVector> supergradient = direction -> new ArrayRealVector(
                neutral.coordinates(scenarios.distortedMeans(neutral.weights(direction.toArray()), probabilities)));
        double noise = RELATIVE_ROUNDING * scenarios.scale();
        WolfeMinimumNormPoint hull =
                new WolfeMinimumNormPoint(supergradient.apply(new ArrayRealVector(neutral.dimension())));
        RealVector best = new ArrayRealVector(neutral.dimension());
        double bestValue = Double.NEGATIVE_INFINITY;
        boolean stabilised = false;
        for (int step = 0; step < MAX_STEPS; step++) {
            execution.checkpoint();
            double bound = hull.nearest().getNorm();
            if (bound <= noise) {
                return new OptimalWeights(null, bound, true);
            }
            RealVector direction = hull.nearest().mapDivide(bound);
            if (stabilised) {
                direction = direction
                        .combine(1 - STABILISATION_WEIGHT, STABILISATION_WEIGHT, best)
                        .unitVector();
            }
            RealVector mean = supergradient.apply(direction);
            if (mean.dotProduct(direction) > bestValue) {
                bestValue = mean.dotProduct(direction);
                best = direction;
            }
            if (bestValue > 0 && bound - bestValue <= RELATIVE_GAP * bound + noise) {
                return new OptimalWeights(neutral.weights(best.toArray()), bound, true);
            }
            boolean moved = hull.add(mean);
            if (!moved && !stabilised) {
                break;
            }
            stabilised = moved;
        }
        if (!(bestValue > 0)) {
            throw new NoConvergence(
                    "/stress",
                    "is too close to the highest stress that any portfolio bears to tell whether one is acceptable:"
                            + " none is worth more than "
                            + Require.text(hull.nearest().getNorm()) + "; lower it");
        }
        return new OptimalWeights(
                neutral.weights(best.toArray()), hull.nearest().getNorm(), false);
    }
}
