package dev.cordillera.model.bessel;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Kummer;
import dev.cordillera.model.bessel.StartLaw.Node;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ExpectedVariation;
import dev.cordillera.model.dynamics.VariationTransform;
import org.apache.commons.math3.util.FastMath;

/**
 * Carr and Sun's transform (Drimus, Proposition 2.2.2): {@code E exp(i u X - s Q) = G(r - c, r + c + 1, z)}, with
 *
 * <pre>
 * c = 1/2 + (kappa - i rho sigma u) / sigma^2,   r^2 = c^2 + (2s + iu + u^2) / sigma^2,
 * z = 2 / (sigma^2 v0 times the integral of exp(kappa times the integral of theta)).</pre>
 */
public final class ThreeHalvesTransforms implements CharacteristicFunction, VariationTransform, ExpectedVariation {
    private static final double LEAST_SIGMA = 1e-15;

    private final ThreeHalvesProcess process;
    private final double sigmaSquared;

    public ThreeHalvesTransforms(ThreeHalvesProcess process) {
        this.process = process.floored(LEAST_SIGMA);
        this.sigmaSquared = this.process.sigma() * this.process.sigma();
    }

    @Override
    public ComplexArray logAt(double from, double to, ComplexArray u) {
        // The law of a return is wide whatever the variance at its start, so a coarse rule leaves no gaps.
        KummerMixture mixture = mixture(from, to, false);
        double slope = -process.rho() / process.sigma();
        return u.map(at -> log(
                mixture,
                at.timesI().times(slope).plus(process.order() / 2),
                at.times(new Complex(at.re(), at.im() + 1))));
    }

    @Override
    public ComplexArray logLaplace(double from, double to, ComplexArray s) {
        KummerMixture mixture = mixture(from, to, true);
        return s.map(at -> logLaplace(mixture, at));
    }

    /** The slope of the transform at zero. Drimus's series for it (Proposition 2.3.4) is misprinted, and slow. */
    @Override
    public double expectedVariation(double from, double to) {
        if (!(to > from)) {
            return 0;
        }
        KummerMixture mixture = mixture(from, to, false);
        return KummerMixture.mean(at -> logLaplace(mixture, at));
    }

    @Override
    public double relativeError() {
        return KummerMixture.MEAN_ERROR;
    }

    private Complex logLaplace(KummerMixture mixture, Complex s) {
        return log(mixture, Complex.real(process.order() / 2), s.times(2));
    }

    private Complex log(KummerMixture mixture, Complex c, Complex load) {
        if (load.norm() == 0) {
            return Complex.real(0);
        }
        Complex excess = load.times(1 / sigmaSquared);
        Complex sum = c.times(c).plus(excess).sqrt().plus(c);
        return mixture.log(excess.over(sum), sum.plus(1));
    }

    private KummerMixture mixture(double from, double to, boolean fine) {
        BesselClock clock = process.clock();
        KummerMixture mixture = new KummerMixture();
        if (!(from > 0)) {
            mixture.add(1, Kummer.atLog(logZ(to)));
            return mixture;
        }
        double logRatio = clock.logWaitRatio(from, to);
        double spacing = fine ? StartLaw.spacingForVariation(logRatio) : StartLaw.WIDEST_SPACING;
        for (Node node : StartLaw.nodes(process.order(), FastMath.exp(logZ(from)), spacing)) {
            mixture.add(node.weight(), Kummer.atLog(logRatio + FastMath.log(node.value())));
        }
        return mixture;
    }

    double logZ(double years) {
        return FastMath.log(2 / (sigmaSquared * process.v0())) - process.clock().logSpan(0, years);
    }
}
