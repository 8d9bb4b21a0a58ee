package dev.cordillera.model.threehalves;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.KummerFunction;
import dev.cordillera.model.bessel.BesselTimeChange;
import dev.cordillera.model.bessel.KummerMixture;
import dev.cordillera.model.bessel.SquaredBesselQuadrature;
import dev.cordillera.model.bessel.SquaredBesselQuadrature.SquaredBesselNode;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;
import org.apache.commons.math3.util.FastMath;

/**
 * Carr and Sun's transform (Drimus, Proposition 2.2.2): {@code E exp(i u X - s Q) = G(r - c, r + c + 1, z)}, with
 *
 * <pre>
 * c = 1/2 + (kappa - i rho sigma u) / sigma^2,   r^2 = c^2 + (2s + iu + u^2) / sigma^2,
 * z = 2 / (sigma^2 v0 times the integral of exp(kappa times the integral of theta)).</pre>
 */
public final class ThreeHalvesTransforms
        implements CharacteristicFunction, QuadraticVariationTransform, ExpectedQuadraticVariation {
    /** The formula divides by sigma; this floor is too small to move a price. */
    private static final double MIN_SIGMA = 1e-15;

    private final ThreeHalvesProcess process;
    private final double sigmaSquared;

    public ThreeHalvesTransforms(ThreeHalvesProcess process) {
        this.process = process.floored(MIN_SIGMA);
        this.sigmaSquared = this.process.sigma() * this.process.sigma();
    }

    @Override
    public ComplexArray logAt(double from, double to, ComplexArray u) {
        // A return's conditional law is wide whatever the starting variance, so the coarse quadrature is enough.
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

    /** The expected variation until the time at which z has this logarithm. */
    double expectedVariation(double logZ) {
        KummerMixture mixture = new KummerMixture();
        mixture.add(1, KummerFunction.atLog(logZ));
        return KummerMixture.mean(at -> logLaplace(mixture, at));
    }

    /** The process, with v0 and sigma at their floors or above. */
    ThreeHalvesProcess process() {
        return process;
    }

    private Complex logLaplace(KummerMixture mixture, Complex s) {
        return log(mixture, Complex.real(process.order() / 2), s.times(2));
    }

    private Complex log(KummerMixture mixture, Complex c, Complex numerator) {
        if (numerator.norm() == 0) {
            return Complex.real(0);
        }
        Complex rSquaredMinusCSquared = numerator.times(1 / sigmaSquared);
        Complex sum = c.times(c).plus(rSquaredMinusCSquared).sqrt().plus(c);
        return mixture.log(rSquaredMinusCSquared.over(sum), sum.plus(1));
    }

    private KummerMixture mixture(double from, double to, boolean resolveVariation) {
        BesselTimeChange clock = process.timeChange();
        KummerMixture mixture = new KummerMixture();
        if (!(from > 0)) {
            mixture.add(1, KummerFunction.atLog(logZ(to)));
            return mixture;
        }
        double logRatio = clock.logWaitRatio(from, to);
        double spacing = resolveVariation
                ? SquaredBesselQuadrature.spacingForVariation(logRatio)
                : SquaredBesselQuadrature.WIDEST_SPACING;
        for (SquaredBesselNode node :
                SquaredBesselQuadrature.nodes(process.order(), FastMath.exp(logZ(from)), spacing)) {
            mixture.add(node.weight(), KummerFunction.atLog(logRatio + FastMath.log(node.value())));
        }
        return mixture;
    }

    double logZ(double years) {
        return FastMath.log(2 / (sigmaSquared * process.v0()))
                - process.timeChange().logChangedTime(0, years);
    }
}
