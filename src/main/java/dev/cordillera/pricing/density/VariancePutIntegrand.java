package dev.cordillera.pricing.density;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.math.Complex;
import dev.cordillera.math.Execution;
import dev.cordillera.math.LaplaceInversion;
import dev.cordillera.model.dynamics.StateAndVariationDensity.JointLawAtHorizon;
import dev.cordillera.pricing.method.UnitMap;
import java.util.function.UnaryOperator;

/**
 * A put on realised variance or volatility, times the joint density, on the unit square. The first coordinate gives the
 * model's final state, and the second Q, the quadratic variation. Q's axis is placed and scaled by its mean and
 * deviation given that state, and ends at the strike, so the integrand is bounded and has no kink.
 */
final class VariancePutIntegrand {
    /** A bound on the error from truncating the tails and inverting the transform, as a fraction of the strike. */
    static final double RELATIVE_BIAS_BOUND = 1e-7;

    private static final LaplaceInversion INVERSION = new LaplaceInversion(18, 1);

    /**
     * The inversion's tolerance, relative to the density's scale of 1 / deviation. It applies to the sum of half the
     * terms; the whole sum is far more accurate.
     */
    private static final double INVERSION_TOLERANCE = 1e-4;

    private static final int MAX_TERMS = 256;

    /** The step of the complex-step derivative that gives the mean of Q. */
    private static final double COMPLEX_STEP = 1e-20;

    /** Q is skewed to the right, so less than 1e-10 of its mass lies this many deviations below its mean. */
    private static final double FLOOR_DEVIATIONS = 6.5;

    /**
     * Moving the inversion's origin from zero to this many deviations below the mean keeps the terms few, however
     * narrow Q is.
     */
    private static final double ORIGIN_DEVIATIONS = 10;

    /**
     * If Q's deviation is below this fraction of its mean, its mass beyond {@link #CEILING_DEVIATIONS} is negligible.
     */
    private static final double NARROW_RELATIVE_DEVIATION = 0.11;

    private static final double CEILING_DEVIATIONS = 40;

    /** Q's range spans at most this many times the mean of its map, which bounds the Jacobian of a point far out. */
    private static final double MAX_RANGE_IN_MEANS = 5;

    /** A final state whose density times Jacobian is below this is skipped. */
    private static final double NEGLIGIBLE_WEIGHT = 1e-14;

    /** The deviation of Q is read from the modulus of its characteristic function at this frequency over its mean. */
    private static final double FREQUENCY_TIMES_MEAN = 0.3;

    private final VariancePayoff payoff;
    private final JointLawAtHorizon law;
    private final UnitMap map;
    private final Execution execution;
    private final UnitIntervalSubstitution stateAxis;
    private final double strike;
    private final double variationAtStrike;

    VariancePutIntegrand(VariancePayoff payoff, JointLawAtHorizon law, UnitMap map, Execution execution) {
        RealizedVariance realized = payoff.realized();
        this.payoff = payoff;
        this.law = law;
        this.map = map;
        this.execution = execution;
        this.stateAxis = UnitIntervalSubstitution.of(map, law.lowerBound(), law.scale(), Double.POSITIVE_INFINITY);
        this.strike = payoff.parts().putStrike();
        this.variationAtStrike = (payoff.measure().toVariance(strike) - realized.accrued()) / realized.factor();
    }

    double at(double first, double second) {
        double state = stateAxis.point(first);
        double weight = law.density(state) * stateAxis.jacobian(first);
        if (weight < NEGLIGIBLE_WEIGHT) {
            return 0;
        }
        UnaryOperator<Complex> logLaplace = law.logLaplaceGiven(state);
        double mean = -logLaplace.apply(new Complex(0, COMPLEX_STEP)).im() / COMPLEX_STEP;
        double frequency = FREQUENCY_TIMES_MEAN / mean;
        double deviation =
                Math.sqrt(-2 * logLaplace.apply(new Complex(0, frequency)).re()) / frequency;
        double floor = Math.max(mean - FLOOR_DEVIATIONS * deviation, 0);
        double ceiling = deviation < NARROW_RELATIVE_DEVIATION * mean
                ? Math.min(variationAtStrike, mean + CEILING_DEVIATIONS * deviation)
                : variationAtStrike;
        if (ceiling <= floor) {
            return 0;
        }
        UnitIntervalSubstitution variationAxis = UnitIntervalSubstitution.of(
                map, floor, Math.max(mean - floor, (ceiling - floor) / MAX_RANGE_IN_MEANS), ceiling);
        double variation = variationAxis.point(second);
        double origin = Math.max(mean - ORIGIN_DEVIATIONS * deviation, 0);
        double density = INVERSION
                .invert(
                        nodes -> nodes.map(
                                s -> logLaplace.apply(s).plus(s.times(origin)).exp()),
                        variation - origin,
                        INVERSION_TOLERANCE / deviation,
                        MAX_TERMS,
                        execution)
                .value();
        RealizedVariance realized = payoff.realized();
        double putPayoff = strike - payoff.measure().of(realized.accrued() + realized.factor() * variation);
        return weight * putPayoff * density * variationAxis.jacobian(second);
    }
}
