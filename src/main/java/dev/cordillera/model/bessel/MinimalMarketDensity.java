package dev.cordillera.model.bessel;

import dev.cordillera.math.Complex;
import dev.cordillera.math.Kummer;
import dev.cordillera.model.dynamics.JointDensity;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Baldeaux, Chan and Platen's joint density, in the state {@code y = w M}. With the division by M taken in, its
 * transform in Q is {@code sqrt(w / y) exp(-w - y) I(nu, 2 sqrt(w y))}, where {@code nu = sqrt(1 + 8s)}.
 */
record MinimalMarketDensity(ForwardMeasure measure) implements JointDensity {
    @Override
    public Law until(double years) {
        double lateRate = measure.paysAfter(years)
                ? FastMath.exp(measure.model().clock().logWaitRatio(years, measure.paymentYears()))
                : Double.POSITIVE_INFINITY;
        return new EndLaw(measure.model().w(years), lateRate, measure.bond());
    }

    /** The bond from the horizon to the payment is {@code 1 - exp(-lateRate y)}. */
    private record EndLaw(double w, double lateRate, double bond) implements Law {
        /** The root of y is near normal about that of w, with variance 1/2. */
        @Override
        public double floor() {
            double root = Math.max(Math.sqrt(w) - 4.6, 0);
            return root * root;
        }

        @Override
        public double scale() {
            return w + 2 - floor();
        }

        @Override
        public double density(double y) {
            double gap = Math.sqrt(y) - Math.sqrt(w);
            double logBessel = bessel(y).logScaledBesselAtHalf(Complex.ONE).re();
            return Math.sqrt(w / y) * FastMath.exp(logBessel - gap * gap) * -FastMath.expm1(-lateRate * y) / bond;
        }

        @Override
        public UnaryOperator<Complex> logLaplaceGiven(double y) {
            Kummer bessel = bessel(y);
            Complex whole = bessel.logScaledBesselAtHalf(Complex.ONE);
            return s -> bessel.logScaledBesselAtHalf(MinimalMarketVariation.order(s))
                    .minus(whole);
        }

        private Kummer bessel(double y) {
            return Kummer.at(4 * Math.sqrt(w * y));
        }
    }
}
