package dev.cordillera.risk.score;

import dev.cordillera.math.Complex;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** A method of computing the scores of a Variance Gamma increment at one value. */
public enum ScoreMethod {
    /**
     * From the density, an integral over the clock: each score is the mean, given u, of the score of the pair (u, G).
     * The trapezoid rule in ln G converges exponentially. This is the Bessel form, which commons-math3 cannot evaluate.
     */
    DENSITY {
        @Override
        double[] at(VarianceGammaIncrement law, double u) {
            double variance = law.variance();
            double power = law.shape() - 0.5;
            double far = 1 + law.drift() * law.drift() / (2 * variance);
            double near = u * u / (2 * variance);
            double mode = (power + Math.sqrt(power * power + 4 * far * near)) / (2 * far);
            double step = Math.min(LONGEST_STEP, STEP_IN_DEVIATIONS / Math.sqrt(far * mode + near / mode));
            double centre = Gamma.digamma(law.shape() + DIGAMMA_SHIFT);
            for (int k = 0; k < DIGAMMA_SHIFT; k++) {
                centre -= 1 / (law.shape() + k);
            }
            double[] sums = new double[VarianceGammaIncrement.SCORES + 1];
            for (int direction = -1; direction <= 1; direction += 2) {
                for (double y = direction * step / 2; ; y += direction * step) {
                    double logWeight = power * y - far * mode * FastMath.expm1(y) - near / mode * FastMath.expm1(-y);
                    if (!(logWeight + 2 * Math.abs(y) > -NEGLIGIBLE_LOG)) {
                        break;
                    }
                    double clock = mode * FastMath.exp(y);
                    double residual = (u - law.drift() * clock) / (variance * clock);
                    double curvature = residual * residual - 1 / (variance * clock);
                    add(
                            sums,
                            FastMath.exp(logWeight),
                            -residual,
                            FastMath.log(clock) - centre,
                            residual * clock,
                            curvature * clock / 2,
                            curvature);
                }
            }
            return ratios(sums);
        }
    },

    /**
     * From the transform {@code B(z)^-shape}, {@code B = 1 - drift z - variance z^2 / 2}, and its derivatives. Glasserman
     * and Liu invert along a vertical line, where the integrand falls only like a power; this ray from the saddle point
     * leans to where it falls exponentially.
     */
    TRANSFORM {
        @Override
        double[] at(VarianceGammaIncrement law, double u) {
            double shape = law.shape();
            double variance = law.variance();
            double root = Math.sqrt(law.drift() * law.drift() / 4 + variance / 2);
            double larger = root + Math.abs(law.drift()) / 2;
            double up = law.drift() >= 0 ? larger : variance / 2 / larger;
            double down = variance / 2 / up;
            double linear = shape * variance + u * law.drift();
            double constant = shape * law.drift() - u;
            double reach = Math.sqrt(linear * linear - 2 * u * variance * constant);
            double saddle = linear > 0 ? -2 * constant / (linear + reach) : (reach - linear) / (u * variance);
            double right = up / (1 - saddle * up);
            double left = down / (1 + saddle * down);
            double logAtSaddle = FastMath.log1p(-saddle * up) + FastMath.log1p(saddle * down);
            Complex ray = new Complex(Math.copySign(RAY.re(), u), RAY.im())
                    .times(1 / Math.sqrt(shape * (right * right + left * left)));
            double[] sums = new double[VarianceGammaIncrement.SCORES + 1];
            for (double y = -NEGLIGIBLE_LOG / 2; ; y += RAY_STEP) {
                Complex along = ray.times(FastMath.exp(y));
                Complex logRatio =
                        along.times(-right).log1p().plus(along.times(left).log1p());
                Complex exponent = logRatio.times(-shape).minus(along.times(u));
                if (y > 0 && !(exponent.re() + 3 * y > -NEGLIGIBLE_LOG)) {
                    return ratios(sums);
                }
                Complex term = exponent.exp().times(along);
                Complex z = along.plus(saddle);
                Complex log = logRatio.plus(logAtSaddle);
                Complex once = term.times(z);
                Complex overB = once.times(log.times(-1).exp()).times(shape);
                sums[VarianceGammaIncrement.BY_VALUE] -= once.im();
                sums[VarianceGammaIncrement.BY_SHAPE] -= term.times(log).im();
                sums[VarianceGammaIncrement.BY_DRIFT] += overB.im();
                sums[VarianceGammaIncrement.BY_VARIANCE] += overB.times(z).im() / 2;
                sums[VarianceGammaIncrement.BY_VALUE_TWICE] += once.times(z).im();
                sums[VarianceGammaIncrement.SCORES] += term.im();
            }
        }
    };

    /** A term below {@code exp(-NEGLIGIBLE_LOG)} times the peak is dropped. */
    private static final double NEGLIGIBLE_LOG = 40;

    /** commons-math3's digamma is good to 1e-8 for small arguments, and to rounding beyond this. */
    private static final int DIGAMMA_SHIFT = 64;

    /**
     * The direction of the contour: 67.5 degrees, midway between 45, where a normal's transform stops decaying, and 90,
     * where the exponential does.
     */
    private static final Complex RAY = new Complex(0.38268343236508984, 0.9238795325112867);

    /** The trapezoid rule's step in the logarithm of the distance along the ray. */
    private static final double RAY_STEP = 0.125;

    /** The trapezoid rule's longest step in ln G. */
    private static final double LONGEST_STEP = 0.25;

    /** That step as a fraction of the width of the integrand's peak, where this is shorter. */
    private static final double STEP_IN_DEVIATIONS = 0.5;

    /** The scores, indexed by {@link VarianceGammaIncrement#BY_VALUE} and the constants after it. The value u must not be 0. */
    abstract double[] at(VarianceGammaIncrement law, double u);

    private static void add(double[] sums, double weight, double... scores) {
        for (int i = 0; i < scores.length; i++) {
            sums[i] += weight * scores[i];
        }
        sums[VarianceGammaIncrement.SCORES] += weight;
    }

    private static double[] ratios(double[] sums) {
        return Arrays.stream(sums, 0, VarianceGammaIncrement.SCORES)
                .map(sum -> sum / sums[VarianceGammaIncrement.SCORES])
                .toArray();
    }
}
