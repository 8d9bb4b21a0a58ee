package dev.cordillera.model.heston;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.StepFunction.ConstantInterval;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * The law of Heston's variance v at a time T, by its transform. With {@code c(t) = sigma^2 E(kappa, T - t) / 2}, where E
 * is {@link ExponentialDecay#integral},
 *
 * <pre>
 * ln E exp(z v) = z v0 exp(-kappa T) / (1 - z c(0)) + sum of (2 kappa theta / sigma^2) ln((1 - z c(end)) / (1 - z c(start)))</pre>
 *
 * over the steps of theta. Under one theta this is a noncentral chi-square. Its density, which is infinite at zero when
 * Feller's condition fails, is never used.
 */
final class SquareRootVarianceLaw {
    /** The contour leans from the vertical by half the 45 degrees at which a nearly normal transform stops decaying. */
    private static final double LEAN = Math.PI / 8;

    private static final double LEAN_SINE = StrictMath.sin(LEAN);
    private static final double LEAN_COSINE = StrictMath.cos(LEAN);

    /** The trapezoid rule's first step along the contour; its error squares at each halving. */
    private static final double FIRST_STEP = 0.2;

    private static final int MAX_HALVINGS = 7;

    /** Halving stops at a change of this fraction of the terms' absolute sum. */
    private static final double TOLERANCE = 1e-9;

    /** A sum stops at a term of this relative size. */
    private static final double NEGLIGIBLE = 1e-17;

    /** The step in ln s of the integral for a mean root. Its error is {@code exp(-pi^2 / step)}, below 1e-17. */
    private static final double ROOT_STEP = 0.25;

    /** The rounding error of a sum, as a fraction of its terms' absolute sum. */
    private static final double ROUNDING = 4e-15;

    /** What is left of v0 in the mean. */
    private final double memory;

    /** c(0). */
    private final double scale;

    /** For each step of theta: its part of the mean, c at its start, and how far c falls over it. */
    private final double[] means;

    private final double[] scales;
    private final double[] falls;

    private final double mean;
    private final double variance;

    SquareRootVarianceLaw(HestonProcess process, double years) {
        double kappa = process.kappa();
        double halfSquare = process.sigma() * process.sigma() / 2;
        List<ConstantInterval> pieces = process.theta().pieces(0, years);
        memory = process.v0() * FastMath.exp(-kappa * years);
        scale = halfSquare * ExponentialDecay.integral(kappa, years);
        means = new double[pieces.size()];
        scales = new double[pieces.size()];
        falls = new double[pieces.size()];
        double first = memory;
        double second = 2 * scale * memory;
        for (int i = 0; i < means.length; i++) {
            ConstantInterval piece = pieces.get(i);
            double weight =
                    FastMath.exp(-kappa * (years - piece.to())) * ExponentialDecay.integral(kappa, piece.length());
            means[i] = kappa * piece.value() * weight;
            scales[i] = halfSquare * ExponentialDecay.integral(kappa, years - piece.from());
            falls[i] = halfSquare * weight;
            first += means[i];
            second += means[i] * (2 * scales[i] - falls[i]);
        }
        mean = first;
        variance = second;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    /**
     * {@code E sqrt(Y)} for {@code Y = constant + slope v}, which must have a positive mean m. It is {@code sqrt(m)} times
     * 1 less the integral of {@code (E exp(-s Y / m) - exp(-s)) / (2 sqrt(pi) s^1.5)} over s.
     */
    double meanRoot(double constant, double slope) {
        double total = constant + slope * mean;
        double sum = 0;
        for (int direction : new int[] {1, -1}) {
            double size = 1;
            for (int k = Math.max(direction, 0); size > NEGLIGIBLE; k += direction) {
                double root = FastMath.exp(k * ROOT_STEP / 2);
                double s = root * root;
                double log = logTransform(Complex.real(-s * slope / total)).re() - s * constant / total;
                double bound = FastMath.exp(log) / root;
                double term = -bound * FastMath.expm1(-s - log);
                sum += term;
                size = direction > 0 ? bound : Math.abs(term);
            }
        }
        return Math.sqrt(total) * Math.max(1 - ROOT_STEP * sum / (2 * Math.sqrt(Math.PI)), 0);
    }

    /** A mean and its error. */
    record ContourIntegral(double value, double error) {}

    /**
     * The mean of a payoff that is zero until v reaches a positive threshold, by the trapezoid rule on a hyperbola. That
     * crosses the real axis between 0 and the transform's first singularity, and leans right, where the integrand decays.
     *
     * @param threshold at most about 8 standard deviations below the mean, or the terms cancel
     * @param kernel the Laplace transform of the payoff, as a function of v less the threshold
     */
    ContourIntegral meanAbove(double threshold, UnaryOperator<Complex> kernel) {
        double vertex = 1 / Math.max(Math.sqrt(variance) + Math.max(mean - threshold, 0), 2 * scale);
        Complex central = integrand(0, vertex, threshold, kernel);
        double sum = central.im() / 2;
        double absolute = Math.abs(sum);
        double step = FIRST_STEP;
        double value = 0;
        double change = Double.POSITIVE_INFINITY;
        for (int halving = 0; halving <= MAX_HALVINGS && change > TOLERANCE * absolute * 2 * step; halving++) {
            double size = Double.POSITIVE_INFINITY;
            for (int k = 1; size > NEGLIGIBLE * absolute; k += halving == 0 ? 1 : 2) {
                Complex term = integrand(k * step, vertex, threshold, kernel);
                size = Math.abs(term.re()) + Math.abs(term.im());
                sum += term.im();
                absolute += size;
            }
            change = halving == 0 ? change : Math.abs(step * sum - value);
            value = step * sum;
            step /= 2;
        }
        double size = absolute * 2 * step;
        // Once the rule converges, the error that is left is a small fraction of the last change.
        double truncation = change > TOLERANCE * size ? change : change * Math.sqrt(TOLERANCE);
        return new ContourIntegral(value / Math.PI, (truncation + ROUNDING * size) / Math.PI);
    }

    private Complex integrand(double u, double vertex, double threshold, UnaryOperator<Complex> kernel) {
        double growth = FastMath.exp(u);
        double cosh = (growth + 1 / growth) / 2;
        double sinh = (growth - 1 / growth) / 2;
        Complex z = new Complex(vertex * (1 + LEAN_SINE * (cosh - 1)), vertex * LEAN_COSINE * sinh);
        Complex tangent = new Complex(vertex * LEAN_SINE * sinh, vertex * LEAN_COSINE * cosh);
        return logTransform(z)
                .minus(z.times(threshold))
                .exp()
                .times(kernel.apply(z))
                .times(tangent);
    }

    /** {@code ln E exp(z v)}, written so that it does not divide by sigma. */
    private Complex logTransform(Complex z) {
        Complex sum = z.over(z.times(-scale).plus(1)).times(memory);
        for (int i = 0; i < means.length; i++) {
            Complex ratio = z.over(z.times(-scales[i]).plus(1));
            Complex part = ratio.times(falls[i]);
            // Near -1 the argument of log1p has lost its digits, so the logarithm is taken of the quotient itself.
            Complex logOverPart = part.re() < -0.5
                    ? z.times(-endScale(i))
                            .plus(1)
                            .over(z.times(-scales[i]).plus(1))
                            .log()
                            .over(part)
                    : part.norm() < NEGLIGIBLE * NEGLIGIBLE
                            ? Complex.ONE
                            : part.log1p().over(part);
            sum = sum.plus(ratio.times(logOverPart).times(means[i]));
        }
        return sum;
    }

    private double endScale(int step) {
        return step + 1 < scales.length ? scales[step + 1] : 0;
    }
}
