package dev.cordillera.model.variancegamma;

import dev.cordillera.math.Complex;
import org.apache.commons.math3.util.FastMath;

/**
 * The Laplace exponent of the squared jumps of a standard gamma process: the integral over its Levy measure,
 * {@code F(w) = integral from 0 to infinity of (exp(-w y^2) - 1) exp(-y) / y dy}, for w in the right half-plane.
 */
final class SquaredGammaJumps {
    /** Below this size the asymptotic series reaches 1e-16 before it diverges. */
    private static final double ASYMPTOTIC_BELOW = 1.0 / 180;
    /** Above this size the convergent series loses under two digits. */
    private static final double CONVERGENT_FROM = 1.0 / 16;

    private static final double EULER_GAMMA = 0.5772156649015329;
    private static final double QUADRATURE_STEP = 0.1;

    /** The quadrature starts at t = -3, where the integrand is negligible. */
    private static final int FIRST_NODE = -30;

    /** It ends at t = 4.1, where {@code |y|} is about 60. */
    private static final int LAST_NODE = 41;

    /** At the largest size allowed, the asymptotic terms stop shrinking about here. */
    private static final int MAX_ASYMPTOTIC_TERMS = 44;

    /** The squared relative size of a term at which the asymptotic series stops. */
    private static final double ASYMPTOTIC_TOLERANCE = 1e-33;

    /** The squared size of a term at which the convergent series stops. */
    private static final double CONVERGENT_TOLERANCE = 1e-34;

    private SquaredGammaJumps() {}

    static Complex exponent(Complex w) {
        double size = w.abs();
        return size < ASYMPTOTIC_BELOW ? asymptotic(w) : size < CONVERGENT_FROM ? quadrature(w) : convergent(w);
    }

    /** The sum over n of {@code (-w)^n Gamma(2n) / n!}. */
    private static Complex asymptotic(Complex w) {
        Complex term = w.times(-1);
        Complex sum = term;
        for (int n = 1; n < MAX_ASYMPTOTIC_TERMS && term.norm() > ASYMPTOTIC_TOLERANCE * sum.norm(); n++) {
            term = term.times(w).times(-2.0 * n * (2 * n + 1) / (n + 1));
            sum = sum.plus(term);
        }
        return sum;
    }

    /** {@code (Euler's constant - ln w) / 2}, plus the sum over n of {@code (-z)^n Gamma(n / 2) / (2 n!)}, z^2 = 1/w. */
    private static Complex convergent(Complex w) {
        Complex inverse = Complex.ONE.over(w);
        Complex odd = inverse.sqrt().times(-Math.sqrt(Math.PI) / 2);
        Complex even = inverse.times(0.25);
        Complex sum = w.log().times(-0.5).plus(EULER_GAMMA / 2);
        for (int n = 1; odd.norm() > CONVERGENT_TOLERANCE; n += 2) {
            sum = sum.plus(odd).plus(even);
            odd = odd.times(inverse).times(n / (2.0 * (n + 1) * (n + 2)));
            even = even.times(inverse).times((n + 1) / (2.0 * (n + 2) * (n + 3)));
        }
        return sum;
    }

    /** The trapezoid rule along the ray on which {@code w y^2} is real, with {@code |y| = exp(t - exp(-t))}. */
    private static Complex quadrature(Complex w) {
        double size = w.abs();
        Complex ray = new Complex(w.re() / size, -w.im() / size).sqrt();
        Complex sum = Complex.real(0);
        for (int k = FIRST_NODE; k <= LAST_NODE; k++) {
            double squeeze = FastMath.exp(-k * QUADRATURE_STEP);
            double radius = FastMath.exp(k * QUADRATURE_STEP - squeeze);
            double weight = QUADRATURE_STEP * (1 + squeeze) * FastMath.expm1(-size * radius * radius);
            sum = sum.plus(ray.times(-radius).exp().times(weight));
        }
        return sum;
    }
}
