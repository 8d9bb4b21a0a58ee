package dev.cordillera.pricing.laplace;

import dev.cordillera.math.Complex;
import dev.cordillera.pricing.Estimate;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Payoffs on volatility, from the transform of variance. They rest on
 *
 * <pre>sqrt(y) = sum w(t) (1 - exp(-t y)),  w(t) = STEP / (2 sqrt(pi t)),</pre>
 *
 * over any geometric sequence of rates t with ratio {@code exp(STEP)}, which is the trapezoid rule for a classical
 * integral and holds to 2e-12 of the root for every y.
 */
final class VolatilityFromVarianceTransform {
    /** The spacing of the rates in ln t. */
    private static final double STEP = 0.4;

    /** The relative error reported for the sum of exponentials. */
    private static final double MIXTURE_ERROR = 3e-12;
    /** Limits on t y: below the first, exp(-t y) is taken as linear; above the second, as zero. */
    private static final double LINEAR_LIMIT = 5e-8;

    private static final double NEGLIGIBLE_LIMIT = 40;

    /** However loose the tolerance, the rates for the mean start no higher than this value of t y. */
    private static final double MAX_LINEAR_LIMIT = 3e-5;

    /** The number of rates in each call of the transform for the tail. */
    private static final int BATCH_SIZE = 8;

    private static final double NEGLIGIBLE_VARIANCE = 1e-30;

    /**
     * The lowest t y for the mean is this multiple of the relative tolerance, clamped between {@link #LINEAR_LIMIT} and
     * {@link #MAX_LINEAR_LIMIT}.
     */
    private static final double LOWEST_RATE_PER_TOLERANCE = 10;

    /** The tail is summed to this fraction of the root of the mean variance. */
    private static final double TAIL_RELATIVE_TOLERANCE = 1e-13;

    /** Keeps the tail's tolerance positive when the mean is zero. */
    private static final double TAIL_ABSOLUTE_TOLERANCE = 1e-20;

    private VolatilityFromVarianceTransform() {}

    /** {@code E sqrt(V)}, as the root of the mean less a sum that vanishes when V is certain. */
    static Estimate mean(RealizedVarianceDistribution distribution, InversionSettings settings) {
        double root = Math.sqrt(distribution.mean());
        if (distribution.mean() < NEGLIGIBLE_VARIANCE) {
            return Estimate.deterministic(root, 0, root);
        }
        double remainingMean = distribution.mean() - distribution.minimum();
        // Low rates amplify the transform's noise, so they go no lower than the tolerance needs.
        double lowestRate = Math.min(
                Math.max(LINEAR_LIMIT, LOWEST_RATE_PER_TOLERANCE * settings.tolerance() / root), MAX_LINEAR_LIMIT);
        double[] rates = rates(lowestRate / distribution.mean(), NEGLIGIBLE_LIMIT / distribution.mean());
        double[] logs = distribution.logLaplaceAt(rates);
        double[] terms = new double[rates.length];
        for (int m = 0; m < rates.length; m++) {
            double t = rates[m];
            terms[m] = weight(t) * FastMath.exp(-t * distribution.mean()) * FastMath.expm1(logs[m] + t * remainingMean);
        }
        // The terms omitted below the lowest rate decay like t^1.5, and are summed as a geometric series.
        double lowRateTerms = terms[0] / FastMath.expm1(1.5 * STEP);
        double convexity = lowRateTerms;
        for (double term : terms) {
            convexity += term;
        }
        return Estimate.deterministic(root - convexity, Math.abs(lowRateTerms), MIXTURE_ERROR * root)
                .plus(-1, tail(distribution, rates[rates.length - 1] * FastMath.exp(STEP), t -> 1, settings));
    }

    /**
     * {@code E max(strike - sqrt(V), 0)}, from one contour for the squared strike k. With L the transform, c the
     * contour's abscissa and A its damping, each rate contributes {@code E max(exp(-t V) - exp(-t k), 0)}. That is
     * {@code t exp(-t k)} times Euler's sum for {@code L(s) / (s (s - t))}, plus {@code L(t) / (1 - exp(A (1 - t / c)))}
     * for the pole at t and all its aliases.
     */
    static BromwichContour.InvertedPrice put(
            RealizedVarianceDistribution distribution,
            BromwichContour contour,
            double strike,
            InversionSettings settings) {
        if (contour.empty()) {
            return new BromwichContour.InvertedPrice(
                    Estimate.deterministic(0, 0, MIXTURE_ERROR * strike), null, () -> 0);
        }
        double k = strike * strike;
        double c = contour.abscissa();
        // The rates straddle c, so that no pole comes near the contour.
        double lowestRate = c * FastMath.exp(STEP * (Math.floor(FastMath.log(LINEAR_LIMIT / (k * c)) / STEP) + 0.5));
        double[] rates = rates(lowestRate, NEGLIGIBLE_LIMIT / k);
        double[] residues = Arrays.stream(rates)
                .map(t -> weight(t) * t * FastMath.exp(-t * k))
                .toArray();
        double residueAtZero = weight(lowestRate) * lowestRate / FastMath.expm1(STEP / 2);

        double damping = settings.rule().damping();
        Estimate aliases = tail(
                distribution,
                c * FastMath.exp(STEP * (0.5 - BATCH_SIZE)),
                t -> -1 / FastMath.expm1(damping * (1 - t / c)),
                settings);
        double errorFloor = (2 * MIXTURE_ERROR + FastMath.exp(-damping)) * strike;
        BromwichContour.InvertedPrice onContour = contour.invertPrice(
                s -> s.map(z -> poles(z, rates, residues, residueAtZero).over(z)), errorFloor);
        return onContour.withEstimate(onContour.estimate().plus(1, aliases));
    }

    private static Complex poles(Complex s, double[] rates, double[] residues, double atZero) {
        double re = atZero * s.re() / s.norm();
        double im = atZero / s.norm();
        for (int m = 0; m < rates.length; m++) {
            double gap = s.re() - rates[m];
            double share = residues[m] / (gap * gap + s.im() * s.im());
            re += share * gap;
            im += share;
        }
        return new Complex(re, -im * s.im());
    }

    /** The sum of {@code w(t) E exp(-t V) factor(t)} from a first rate up, for a factor that tends to 1. */
    private static Estimate tail(
            RealizedVarianceDistribution distribution,
            double first,
            DoubleUnaryOperator factor,
            InversionSettings settings) {
        // Independent of the requested tolerance, so that where the sum stops does not show in a difference of prices.
        double tailTolerance = TAIL_RELATIVE_TOLERANCE * Math.sqrt(distribution.mean()) + TAIL_ABSOLUTE_TOLERANCE;
        double sum = 0;
        double remainder = Double.POSITIVE_INFINITY;
        for (double from = first; remainder > tailTolerance; from *= FastMath.exp(BATCH_SIZE * STEP)) {
            settings.execution().checkpoint();
            double[] rates = rates(from, from * FastMath.exp((BATCH_SIZE - 0.5) * STEP));
            double[] logs = distribution.logLaplaceAt(rates);
            for (int m = 0; m < rates.length && remainder > tailTolerance; m++) {
                double term = weight(rates[m]) * FastMath.exp(logs[m] - rates[m] * distribution.minimum());
                sum += term * factor.applyAsDouble(rates[m]);
                // The transform decreases in t, so the geometric decay of the weights bounds the remainder.
                remainder = term / FastMath.expm1(STEP / 2);
            }
        }
        return Estimate.deterministic(sum, 0, remainder);
    }

    private static double[] rates(double from, double to) {
        double[] rates = new double[(int) (FastMath.log(to / from) / STEP) + 1];
        Arrays.setAll(rates, m -> from * FastMath.exp(m * STEP));
        return rates;
    }

    private static double weight(double rate) {
        return STEP / (2 * Math.sqrt(Math.PI * rate));
    }
}
