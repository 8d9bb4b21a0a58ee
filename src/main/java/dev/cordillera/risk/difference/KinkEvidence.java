package dev.cordillera.risk.difference;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.risk.factor.BumpPoint;
import dev.cordillera.risk.factor.PartialDerivative;
import java.util.function.Function;

/**
 * The evidence for a kink within two steps of the base, in the unit of the stencil's derivative. Wherever a kink lies
 * there, the third or the fourth difference is at least a fifth of the second. On a smooth value both are far less.
 *
 * @param size the larger of the third and fourth differences; 0 if they show no kink
 * @param noise the part of its error that a shorter step would magnify
 */
record KinkEvidence(double size, double noise) {
    private static final double[] SECOND = {1, 0, -2, 0, 1};
    private static final double[] THIRD = {-0.5, 1, 0, -1, 0.5};

    /** Blind to a kink at two thirds of a step. */
    private static final double[] FOURTH = {1, -4, 6, -4, 1};

    /** A difference shows a kink only beyond this many of its errors. */
    private static final double SIGNIFICANT_ERRORS = 4;

    /**
     * A value is smooth if its second difference is this many times the higher one. At a kink it is at most 5 times.
     */
    private static final double SMOOTH_RATIO = 10;

    /**
     * Looks for a kink within the bump's five points.
     *
     * @param rounding the rounding in each value, besides its stated error
     */
    static KinkEvidence within(BumpScheme bump, Function<BumpPoint, Estimate> values, double rounding) {
        KinkEvidence fourth = shownBy(FOURTH, bump, values, rounding);
        KinkEvidence third = shownBy(THIRD, bump, values, rounding);
        // The third also takes a point of inflection for a kink. The fourth at half the step tells them apart.
        return third.size > fourth.size && shownBy(FOURTH, bump.narrowed(2), values, rounding).size > 0
                ? third
                : fourth;
    }

    static Estimate fourthDifference(BumpScheme bump, Function<BumpPoint, Estimate> values) {
        return bump.stencil().withFivePointWeights(FOURTH).difference(1, values);
    }

    private static KinkEvidence shownBy(
            double[] weights, BumpScheme bump, Function<BumpPoint, Estimate> values, double rounding) {
        double second = Math.abs(bump.stencil()
                .withFivePointWeights(SECOND)
                .difference(1, values)
                .value());
        DifferenceStencil probe = bump.stencil().withFivePointWeights(weights);
        Estimate difference = probe.difference(1, values);
        double size = Math.abs(difference.value());
        double rounded = probe.errorGain(1) * rounding;
        if (size <= Math.max(SIGNIFICANT_ERRORS * difference.error() + rounded, second / SMOOTH_RATIO)) {
            return new KinkEvidence(0, 0);
        }
        // Where paths are continuous in the bump, their sampling error shrinks with it.
        return new KinkEvidence(
                size,
                SIGNIFICANT_ERRORS * (bump.discontinuous() ? difference.error() : difference.roughError()) + rounded);
    }

    /**
     * Whether the kink would still exceed the noise at a shorter step. If not, its disappearance there would not prove
     * that the stencil had cleared it.
     */
    boolean visibleAfterNarrowing(double narrowing) {
        return size > narrowing * noise;
    }

    /** The error that the kink causes. On the kink itself, that of a first derivative is half the jump in slope. */
    double error(PartialDerivative derivative) {
        return derivative.pureSecondOrder() ? size : size / 4;
    }
}
