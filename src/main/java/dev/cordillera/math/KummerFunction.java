package dev.cordillera.math;

import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * {@code G(a, b, z) = Gamma(b) / Gamma(a + b) z^a M(a, a + b, -z)} at one positive z, M being Kummer's function. G is
 * also {@code z^a / Gamma(a)} times the integral of {@code exp(-z t) t^(a - 1) (1 - t)^(b - 1)} from 0 to 1. No Java
 * library has it for complex parameters. One thread owns an instance.
 *
 * <p>It is built for {@code a = r - c} and {@code b = r + c + 1} with {@code Re r^2 >= 0}, {@code Re c >= -1/2} and
 * {@code Re a >= 0}, as in the transforms of a Bessel process. There the error is below 1e-13, plus the rounding of
 * ln G itself. M's own series alternates and is never used.
 */
public final class KummerFunction {
    /** A series stops at a term of relative size 1e-17. Sizes are compared as squared moduli. */
    private static final double NEGLIGIBLE_SQUARED = 1e-34;

    /** Below this z, terms of size exp(-z), which the expansion leaves out, still count. */
    private static final double MIN_Z_FOR_EXPANSION = 42;

    /** Above this z, the Poisson sum is long and starts to cancel. */
    private static final double MAX_Z_FOR_POISSON_SUM = 130;

    private static final int MAX_EXPANSION_TERMS = 120;

    /** The expansion is not tried if its first correction has a modulus above 3. */
    private static final double MAX_FIRST_TERM_SQUARED = 9;

    /** The expansion is abandoned as divergent at a term of modulus 20. */
    private static final double MAX_TERM_SQUARED = 400;

    /** The expansion is rejected for cancellation if a term is over 50 times the sum. */
    private static final double MAX_CANCELLATION_SQUARED = 2500;

    /** For {@code |a| < 0.1} the Poisson sum is near 1, and is computed minus 1 to keep its relative accuracy. */
    private static final double SMALL_A_SQUARED = 0.01;

    private final double z;
    private final double logZ;
    private @Nullable KummerSaddlePointIntegral saddle;

    private KummerFunction(double z, double logZ) {
        this.z = z;
        this.logZ = logZ;
    }

    public static KummerFunction at(double z) {
        return new KummerFunction(z, FastMath.log(z));
    }

    /** For a z that may underflow. */
    public static KummerFunction atLog(double logZ) {
        return new KummerFunction(FastMath.exp(logZ), logZ);
    }

    /** {@code ln G(a, b, z)}, up to a multiple of 2 pi i. It keeps its relative accuracy as a vanishes. */
    public Complex log(Complex a, Complex b) {
        if (a.norm() == 0) {
            return Complex.real(0);
        }
        Complex expanded = z > MIN_Z_FOR_EXPANSION ? asymptoticExpansion(a, b.plus(-1)) : null;
        if (expanded != null) {
            return expanded;
        }
        if (z <= MAX_Z_FOR_POISSON_SUM && !KummerSaddlePointIntegral.isSharp(a, b, z)) {
            return poissonSum(a, b);
        }
        if (saddle == null) {
            saddle = new KummerSaddlePointIntegral(z, logZ);
        }
        return saddle.log(a, b);
    }

    /**
     * {@code ln(exp(-x) I(order, x))} for the modified Bessel function at {@code x = z / 2}, by {@code G(order + 1/2,
     * order + 1/2, 2x) = sqrt(2 pi x) exp(-x) I(order, x)}.
     */
    public Complex logScaledBesselAtHalf(Complex order) {
        Complex a = order.plus(0.5);
        return log(a, a).plus(-(FastMath.log(Math.PI) + logZ) / 2);
    }

    /**
     * Watson's lemma after taking {@code exp(-s t)} out of the integrand, with {@code s = z + beta} and {@code beta = b
     * - 1}. Unlike the usual series in 1 / z, it holds however large b is. Null if it diverges or cancels.
     */
    private @Nullable Complex asymptoticExpansion(Complex a, Complex beta) {
        Complex inverse = Complex.ONE.over(beta.plus(z));
        Complex share = beta.times(inverse);
        Complex first = share.times(a).times(inverse).times(a.plus(1)).times(-0.5);
        if (first.norm() > MAX_FIRST_TERM_SQUARED) {
            return null;
        }
        double squaredTolerance =
                NEGLIGIBLE_SQUARED * Math.min(1, a.times(share).norm());
        // term(n + 1) = (a + n) / ((n + 1) s) (n term(n) - carried), with carried = (a + n - 1) term(n - 1) beta / s.
        double re = first.re();
        double im = first.im();
        double carriedRe = 0;
        double carriedIm = 0;
        double sumRe = re;
        double sumIm = im;
        double largest = 0;
        for (int n = 2; n < MAX_EXPANSION_TERMS && largest < MAX_TERM_SQUARED; n++) {
            double size = re * re + im * im;
            largest = Math.max(largest, size);
            double riseRe = a.re() + n;
            double stepRe = (riseRe * inverse.re() - a.im() * inverse.im()) / (n + 1);
            double stepIm = (riseRe * inverse.im() + a.im() * inverse.re()) / (n + 1);
            double restRe = n * re - carriedRe;
            double restIm = n * im - carriedIm;
            double risenRe = riseRe * re - a.im() * im;
            double risenIm = riseRe * im + a.im() * re;
            carriedRe = risenRe * share.re() - risenIm * share.im();
            carriedIm = risenRe * share.im() + risenIm * share.re();
            re = stepRe * restRe - stepIm * restIm;
            im = stepRe * restIm + stepIm * restRe;
            sumRe += re;
            sumIm += im;
            if (size + re * re + im * im <= squaredTolerance) {
                Complex sum = new Complex(sumRe, sumIm);
                return largest > MAX_CANCELLATION_SQUARED * sum.plus(1).norm()
                        ? null
                        : sum.log1p().minus(a.times(beta.times(1 / z).log1p()));
            }
        }
        return null;
    }

    /** The mean of {@code z^a Gamma(b + j) / Gamma(a + b + j)} over j, which is Poisson with mean z. */
    private Complex poissonSum(Complex a, Complex b) {
        // For a small a, each term is stored minus its Poisson weight; the weights sum to 1.
        boolean nearOne = a.norm() < SMALL_A_SQUARED;
        Complex total = a.plus(b);
        double weight = FastMath.exp(-z);
        double re = nearOne ? 0 : weight;
        double im = 0;
        double source = nearOne ? weight : 0;
        double sumRe = re;
        double sumIm = 0;
        double largest = 0;
        for (int j = 0; ; j++) {
            double poisson = z / (j + 1);
            double belowRe = total.re() + j;
            double scale = poisson / (belowRe * belowRe + total.im() * total.im());
            double lossRe = (a.re() * belowRe + a.im() * total.im()) * scale;
            double lossIm = (a.im() * belowRe - a.re() * total.im()) * scale;
            double next = poisson * re - (lossRe * (re + source) - lossIm * im);
            im = poisson * im - (lossRe * im + lossIm * (re + source));
            re = next;
            source *= poisson;
            sumRe += re;
            sumIm += im;
            double size = re * re + im * im;
            largest = Math.max(largest, size);
            if (!(size > NEGLIGIBLE_SQUARED * largest) && (j > z || !nearOne)) {
                break;
            }
        }
        Complex sum = new Complex(sumRe, sumIm);
        return (nearOne ? sum.log1p() : sum.log()).plus(a.times(logZ)).minus(ComplexLogGamma.ratio(b, a));
    }
}
