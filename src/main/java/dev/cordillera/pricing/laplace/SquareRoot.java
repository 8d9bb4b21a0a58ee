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
final class SquareRoot {
    private static final double STEP = 0.4;
    private static final double MIXTURE_ERROR = 3e-12;
    /** Rates times the variance: below the first, exp(-t y) is linear; above the second, it is nothing. */
    private static final double SLOW = 5e-8;

    private static final double FAST = 40;
    private static final double LEAST_SLOW = 3e-5;
    private static final int BATCH = 8;
    private static final double NEGLIGIBLE_VARIANCE = 1e-30;

    private SquareRoot() {}

    /** {@code E sqrt(V)}, as the root of the mean less a sum that vanishes when V is certain. */
    static Estimate mean(VarianceLaw law, Effort effort) {
        double root = Math.sqrt(law.mean());
        if (law.mean() < NEGLIGIBLE_VARIANCE) {
            return Estimate.deterministic(root, 0, root);
        }
        double open = law.mean() - law.least();
        // Slow rates magnify the transform's noise, so they go no lower than the tolerance needs.
        double slowest = Math.min(Math.max(SLOW, 10 * effort.tolerance() / root), LEAST_SLOW);
        double[] rates = rates(slowest / law.mean(), FAST / law.mean());
        double[] logs = law.logLaplaceAt(rates);
        double[] terms = new double[rates.length];
        for (int m = 0; m < rates.length; m++) {
            double t = rates[m];
            terms[m] = weight(t) * FastMath.exp(-t * law.mean()) * FastMath.expm1(logs[m] + t * open);
        }
        // The terms left out at the slow end fall like t^1.5.
        double slow = terms[0] / FastMath.expm1(1.5 * STEP);
        double convexity = slow;
        for (double term : terms) {
            convexity += term;
        }
        return Estimate.deterministic(root - convexity, Math.abs(slow), MIXTURE_ERROR * root)
                .plus(-1, tail(law, rates[rates.length - 1] * FastMath.exp(STEP), t -> 1, effort));
    }

    /**
     * {@code E max(strike - sqrt(V), 0)}, from one contour for the squared strike k. With L the transform, c the
     * contour's abscissa and A its damping, each rate contributes {@code E max(exp(-t V) - exp(-t k), 0)}. That is
     * {@code t exp(-t k)} times Euler's sum for {@code L(s) / (s (s - t))}, plus {@code L(t) / (1 - exp(A (1 - t / c)))}
     * for the pole at t and all its aliases.
     */
    static Contour.Settled put(VarianceLaw law, Contour contour, double strike, Effort effort) {
        if (contour.empty()) {
            return new Contour.Settled(Estimate.deterministic(0, 0, MIXTURE_ERROR * strike), null, () -> 0);
        }
        double k = strike * strike;
        double c = contour.abscissa();
        // The rates straddle c, so that no pole comes near the contour.
        double slowest = c * FastMath.exp(STEP * (Math.floor(FastMath.log(SLOW / (k * c)) / STEP) + 0.5));
        double[] rates = rates(slowest, FAST / k);
        double[] residues = Arrays.stream(rates)
                .map(t -> weight(t) * t * FastMath.exp(-t * k))
                .toArray();
        double slower = weight(slowest) * slowest / FastMath.expm1(STEP / 2);

        double damping = effort.rule().damping();
        Estimate aliases = tail(
                law, c * FastMath.exp(STEP * (0.5 - BATCH)), t -> -1 / FastMath.expm1(damping * (1 - t / c)), effort);
        double floor = (2 * MIXTURE_ERROR + FastMath.exp(-damping)) * strike;
        Contour.Settled line =
                contour.settle(s -> s.map(z -> poles(z, rates, residues, slower).over(z)), floor);
        return line.with(line.estimate().plus(1, aliases));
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
    private static Estimate tail(VarianceLaw law, double first, DoubleUnaryOperator factor, Effort effort) {
        // Whatever the tolerance: where the sum stops must not show in a difference of prices.
        double enough = 1e-13 * Math.sqrt(law.mean()) + 1e-20;
        double sum = 0;
        double rest = Double.POSITIVE_INFINITY;
        for (double from = first; rest > enough; from *= FastMath.exp(BATCH * STEP)) {
            effort.execution().checkpoint();
            double[] rates = rates(from, from * FastMath.exp((BATCH - 0.5) * STEP));
            double[] logs = law.logLaplaceAt(rates);
            for (int m = 0; m < rates.length && rest > enough; m++) {
                double term = weight(rates[m]) * FastMath.exp(logs[m] - rates[m] * law.least());
                sum += term * factor.applyAsDouble(rates[m]);
                // The transform only falls, so the weights bound what is left.
                rest = term / FastMath.expm1(STEP / 2);
            }
        }
        return Estimate.deterministic(sum, 0, rest);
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
