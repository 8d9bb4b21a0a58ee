package dev.cordillera.model.variancegamma;

import dev.cordillera.failure.Require;
import dev.cordillera.math.Complex;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.dynamics.ModelTimeCapability;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The Variance Gamma law of one year: {@code X = theta G + sigma W(G)}, where G is a gamma variate with mean 1 and
 * variance nu. X is also the difference of two gamma variates of shape {@code 1 / nu}, whose scales are {@link #upScale} and
 * {@link #downScale}. As a capability, it says that the asset is the Variance Gamma process of this law.
 */
public record VarianceGammaLaw(double sigma, double nu, double theta) implements ModelTimeCapability {
    public static final ModelParameter.Domain NU = ModelParameter.Domain.of(0, 100);
    private static final ModelParameter.Domain THETA = ModelParameter.Domain.of(-10, 10);

    /** The floor on nu. It moves no price by more than rounding, and no formula needs a special case for nu = 0. */
    static final double MIN_NU = 1e-13;

    public VarianceGammaLaw {
        nu = Math.max(nu, MIN_NU);
    }

    /** Refuses parameters outside their domains. */
    public static void check(double sigma, double nu, double theta) {
        ModelParameter.Domain.VOLATILITY.check(sigma, "sigma");
        NU.check(nu, "nu");
        Require.decimal(theta, THETA.min(), THETA.max(), "theta");
    }

    public static List<ModelParameter> parameters(double sigma, double nu, double theta) {
        return List.of(
                new ModelParameter("sigma", sigma, ModelParameter.Domain.VOLATILITY),
                new ModelParameter("nu", nu, NU),
                new ModelParameter("theta", theta, THETA));
    }

    /** The law of a multiple of X. */
    public VarianceGammaLaw scaled(double factor) {
        return new VarianceGammaLaw(sigma * factor, nu, theta * factor);
    }

    /** {@code exp(X)} has a finite mean only for a nu below this. */
    public double largestNu() {
        return growth() > 0 ? 1 / growth() : Double.POSITIVE_INFINITY;
    }

    public boolean hasFiniteMean() {
        return nu * growth() < 1;
    }

    private double growth() {
        return theta + sigma * sigma / 2;
    }

    /** The martingale correction, {@code -ln E exp(X)}. */
    double martingaleCorrection() {
        return FastMath.log1p(-nu * growth()) / nu;
    }

    /** {@code ln E exp(power X) - power ln E exp(X)}: the log moment after the martingale correction. */
    double logMoment(double power) {
        VarianceGammaLaw scaled = scaled(power);
        return scaled.hasFiniteMean()
                ? power * martingaleCorrection() - scaled.martingaleCorrection()
                : Double.POSITIVE_INFINITY;
    }

    /** Both the variance of X and its expected quadratic variation. */
    double variance() {
        return sigma * sigma + theta * theta * nu;
    }

    double upScale() {
        return scale(theta);
    }

    double downScale() {
        return scale(-theta);
    }

    /** The two scales differ by {@code theta nu}, and their product is {@code sigma^2 nu / 2}. */
    private double scale(double signedTheta) {
        double product = sigma * sigma * nu / 2;
        double half = signedTheta * nu / 2;
        double root = Math.sqrt(half * half + product);
        return half >= 0 ? root + half : product / (root - half);
    }

    /** {@code ln E exp(i u X)}. The principal logarithm is the right one everywhere off the imaginary axis. */
    Complex exponent(Complex u) {
        Complex iu = u.timesI();
        return iu.times(iu.times(sigma * sigma / 2).plus(theta))
                .times(-nu)
                .log1p()
                .times(-1 / nu);
    }

    /** {@code ln E exp(-s Q)} for the sum Q of the squared jumps. */
    Complex variationExponent(Complex s) {
        double up = upScale();
        double down = downScale();
        return SquaredGammaJumps.exponent(s.times(up * up))
                .plus(SquaredGammaJumps.exponent(s.times(down * down)))
                .times(1 / nu);
    }
}
