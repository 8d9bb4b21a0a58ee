package dev.cordillera.pricing.density;

import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.math.Complex;
import dev.cordillera.math.Execution;
import dev.cordillera.math.LaplaceInversion;
import dev.cordillera.model.dynamics.JointDensity.Law;
import dev.cordillera.pricing.method.UnitMap;
import java.util.function.UnaryOperator;

/**
 * A put on realised variance or volatility, times the joint density, on the unit square. The first coordinate gives the
 * model's final state, and the second Q, the quadratic variation. Q's axis is placed and scaled by its mean and
 * deviation given that state, and ends at the strike, so the integrand is bounded and has no kink.
 */
final class PutIntegrand {
    /** A bound on the share of the strike that cutting off the tails and inverting the transform can lose. */
    static final double LOST_SHARE = 1e-7;

    private static final LaplaceInversion INVERSION = new LaplaceInversion(18, 1);

    /** How far a sum of half the terms may stray, against the density's size. The whole sum is far closer. */
    private static final double STRAYING = 1e-4;

    private static final int MOST_TERMS = 256;
    private static final double COMPLEX_STEP = 1e-20;

    /** Q leans right, so less than 1e-10 of it lies this many deviations below its mean. */
    private static final double FLOOR_DEVIATIONS = 6.5;

    /** Inverting from here, not from zero, keeps the terms few however narrow the law is. */
    private static final double ORIGIN_DEVIATIONS = 10;

    /** A law whose deviation is below this share of its mean has nothing beyond {@link #CEILING_DEVIATIONS}. */
    private static final double NARROW = 0.11;

    private static final double CEILING_DEVIATIONS = 40;

    /** The most scales between Q's floor and ceiling, which bounds the weight of a point far out. */
    private static final double MOST_SCALES = 5;

    private final VariancePayoff payoff;
    private final Law law;
    private final UnitMap map;
    private final Execution execution;
    private final Axis states;
    private final double strike;
    private final double variationAtStrike;

    PutIntegrand(VariancePayoff payoff, Law law, UnitMap map, Execution execution) {
        RealizedVariance realized = payoff.realized();
        this.payoff = payoff;
        this.law = law;
        this.map = map;
        this.execution = execution;
        this.states = Axis.of(map, law.floor(), law.scale(), Double.POSITIVE_INFINITY);
        this.strike = payoff.parts().putStrike();
        this.variationAtStrike = (payoff.measure().toVariance(strike) - realized.accrued()) / realized.factor();
    }

    double at(double first, double second) {
        double state = states.point(first);
        double weight = law.density(state) * states.jacobian(first);
        if (weight < 1e-14) {
            return 0;
        }
        UnaryOperator<Complex> logLaplace = law.logLaplaceGiven(state);
        double mean = -logLaplace.apply(new Complex(0, COMPLEX_STEP)).im() / COMPLEX_STEP;
        double frequency = 0.3 / mean;
        double deviation =
                Math.sqrt(-2 * logLaplace.apply(new Complex(0, frequency)).re()) / frequency;
        double floor = Math.max(mean - FLOOR_DEVIATIONS * deviation, 0);
        double ceiling = deviation < NARROW * mean
                ? Math.min(variationAtStrike, mean + CEILING_DEVIATIONS * deviation)
                : variationAtStrike;
        if (ceiling <= floor) {
            return 0;
        }
        Axis variations = Axis.of(map, floor, Math.max(mean - floor, (ceiling - floor) / MOST_SCALES), ceiling);
        double variation = variations.point(second);
        double origin = Math.max(mean - ORIGIN_DEVIATIONS * deviation, 0);
        double density = INVERSION
                .invert(
                        nodes -> nodes.map(
                                s -> logLaplace.apply(s).plus(s.times(origin)).exp()),
                        variation - origin,
                        STRAYING / deviation,
                        MOST_TERMS,
                        execution)
                .value();
        RealizedVariance realized = payoff.realized();
        double paid = strike - payoff.measure().of(realized.accrued() + realized.factor() * variation);
        return weight * paid * density * variations.jacobian(second);
    }
}
