package dev.cordillera.model.minimalmarket;

import dev.cordillera.math.Complex;
import dev.cordillera.math.KummerFunction;
import dev.cordillera.model.dynamics.StateAndVariationDensity;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Baldeaux, Chan and Platen's joint density of the state {@code y = w M} and the quadratic variation Q. Including the
 * benchmark's factor 1 / M, its Laplace transform in Q is {@code sqrt(w / y) exp(-w - y) I(nu, 2 sqrt(w y))}, where
 * {@code nu = sqrt(1 + 8s)}.
 */
record MinimalMarketJointDensity(MinimalMarketForwardMeasure measure) implements StateAndVariationDensity {
    /** 6.5 standard deviations of {@code sqrt(y)}, which leaves under 1e-10 of the probability below the bound. */
    private static final double LOWER_BOUND_DISTANCE = 4.6;

    @Override
    public JointLawAtHorizon until(double years) {
        double lateRate = measure.paysAfter(years)
                ? FastMath.exp(measure.model().timeChange().logWaitRatio(years, measure.paymentYears()))
                : Double.POSITIVE_INFINITY;
        return new MinimalMarketTerminalLaw(measure.model().w(years), lateRate, measure.bond());
    }

    /** The bond from the horizon to the payment is {@code 1 - exp(-lateRate y)}. */
    private record MinimalMarketTerminalLaw(double w, double lateRate, double bond) implements JointLawAtHorizon {
        /** {@code sqrt(y)} is nearly normal, with mean {@code sqrt(w)} and variance 1/2. */
        @Override
        public double lowerBound() {
            double root = Math.max(Math.sqrt(w) - LOWER_BOUND_DISTANCE, 0);
            return root * root;
        }

        @Override
        public double scale() {
            return w + 2 - lowerBound();
        }

        @Override
        public double density(double y) {
            double gap = Math.sqrt(y) - Math.sqrt(w);
            double logBessel = bessel(y).logScaledBesselAtHalf(Complex.ONE).re();
            return Math.sqrt(w / y) * FastMath.exp(logBessel - gap * gap) * -FastMath.expm1(-lateRate * y) / bond;
        }

        @Override
        public UnaryOperator<Complex> logLaplaceGiven(double y) {
            KummerFunction bessel = bessel(y);
            Complex logAtZero = bessel.logScaledBesselAtHalf(Complex.ONE);
            return s -> bessel.logScaledBesselAtHalf(MinimalMarketVariationTransform.order(s))
                    .minus(logAtZero);
        }

        private KummerFunction bessel(double y) {
            return KummerFunction.at(4 * Math.sqrt(w * y));
        }
    }
}
