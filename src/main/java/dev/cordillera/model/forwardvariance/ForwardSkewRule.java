package dev.cordillera.model.forwardvariance;

import dev.cordillera.model.jump.NormalJumps;
import org.apache.commons.math3.util.FastMath;

/**
 * Sets a period's Merton model from its variance xi and its length D: Drimus (5.6) to (5.10). The mean jump a is the
 * real root of {@code a^3 + 3 b^2 a = R}, where {@code R = alpha D xi^1.5 / lambda}, and the diffusion takes the variance
 * that the jumps leave. Where they alone would exceed xi, which the paper does not allow for, they are shrunk to carry
 * exactly xi. That repair keeps (5.6), the martingale and the jump times, and gives up the skew.
 *
 * @param intensity lambda, or 0 when the stock does not jump
 * @param deviation b
 * @param skewPerYear R over D at the reference variance
 * @param blend q: 1 for smiles that shift in parallel, less for smiles that steepen with the volatility
 */
public record ForwardSkewRule(
        double intensity, double deviation, double skewPerYear, double referenceVariance, double blend) {

    /** Keeps 0 / 0 out of a period with no jump sizes. */
    static final double TINY = 1e-200;

    /** The compensator of a larger jump would overflow, and the price is zero with either. */
    static final double LARGEST_LOG_JUMP = 600;

    public static ForwardSkewRule of(double volatility, NormalJumps jumps, double periodYears, double blend) {
        double a = jumps.mean();
        double b = jumps.volatility();
        double variance = volatility * volatility + jumps.intensity() * (a * a + b * b);
        return new ForwardSkewRule(jumps.intensity(), b, (3 * b * b + a * a) * a / periodYears, variance, blend);
    }

    public ForwardSkewRule withoutJumps() {
        return new ForwardSkewRule(0, 0, 0, referenceVariance, blend);
    }

    /** The Merton parameters of one period, and whether its jumps had to be shrunk. */
    public record PeriodMertonParameters(double volatility, NormalJumps jumps, boolean repaired) {}

    /** The Merton parameters for one variance: the scalar version of {@link ForwardSkewBlock}. */
    public PeriodMertonParameters at(double variance, double resetYears) {
        double half = halfCubic(Math.sqrt(variance / referenceVariance), resetYears);
        double cube = deviation * deviation * deviation;
        double root = FastMath.cbrt(Math.abs(half) + Math.sqrt(half * half + cube * cube) + TINY);
        double mean = cardanoRoot(half, root * root);
        double jumpVariance = intensity * (mean * mean + deviation * deviation);
        double shrink = Math.sqrt(Math.min(1, variance / (jumpVariance + TINY)));
        return new PeriodMertonParameters(
                Math.sqrt(Math.max(variance - jumpVariance, 0)),
                new NormalJumps(intensity, shrink * mean, shrink * deviation),
                jumpVariance > variance);
    }

    /** R / 2, half the cubic's right-hand side; {@code level} is the period's volatility divided by the reference's. */
    double halfCubic(double level, double resetYears) {
        return 0.5 * skewPerYear * resetYears * level * level * level * (blend + (1 - blend) * level);
    }

    /** Cardano's root {@code u - b^2 / u}, from the square of u and in a form that does not cancel. */
    double cardanoRoot(double halfCubic, double square) {
        double b2 = deviation * deviation;
        return 2 * halfCubic / (square + b2 + b2 * b2 / square);
    }
}
