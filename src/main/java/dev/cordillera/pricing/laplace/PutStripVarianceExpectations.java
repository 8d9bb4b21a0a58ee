package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.pricing.Estimate;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Means and puts for an approximation that gives variance puts P but no distribution on the positive numbers. A
 * volatility put is replicated by a strip of variance puts, with any negative variance counted as zero:
 *
 * <pre>E max(K - sqrt(V), 0) = (P(K^2) - P(0)) / 2K + integral from 0 to K of (P(z^2) - P(0)) / (2 z^2) dz.</pre>
 */
final class PutStripVarianceExpectations implements VarianceExpectations {
    private static final GaussLegendreRule GAUSS = new GaussLegendreRule(6);
    private static final int MAX_BISECTIONS = 5;
    /** Panels widen by this factor away from the mean. */
    private static final double PANEL_GROWTH = 3;

    /** The strip of calls ends at this multiple of the root of the mean variance, at the latest. */
    private static final double MAX_STRIKE_MULTIPLE = 1000;

    /** A floor on the deviation of V over its mean, so that the first panel has a positive width. */
    private static final double MIN_RELATIVE_DEVIATION = 1e-6;

    private final RealizedVarianceDistribution distribution;
    private final LaplaceVarianceExpectations puts;
    private final double tolerance;
    private volatile @Nullable Estimate meanVolatility;

    /**
     * Wraps a source of variance puts.
     *
     * @param puts gives the variance puts, and through its distribution the minimum, mean and approximate deviation
     * @param tolerance for each panel of a strip
     */
    PutStripVarianceExpectations(LaplaceVarianceExpectations puts, double tolerance) {
        this.distribution = puts.distribution();
        this.puts = puts;
        this.tolerance = tolerance;
    }

    @Override
    public Estimate mean(VarianceMeasure measure) {
        if (measure == VarianceMeasure.VARIANCE) {
            return puts.mean(measure);
        }
        Estimate mean = meanVolatility;
        if (mean == null) {
            mean = distribution.mean() > 0 ? meanVolatility() : Estimate.known(0);
            meanVolatility = mean;
        }
        return mean;
    }

    /**
     * By put-call parity at the root of the mean variance. The volatility call is a strip of variance calls above it.
     */
    private Estimate meanVolatility() {
        double root = Math.sqrt(distribution.mean());
        DoubleFunction<Estimate> call = z -> puts.putOnFreshContour(z * z).plus(distribution.mean() - z * z);
        Estimate mean =
                put(VarianceMeasure.VOLATILITY, root).times(-1).plus(root).plus(0.5 / root, call.apply(root));
        double from = root;
        double tailError = Double.POSITIVE_INFINITY;
        for (double width = firstWidth();
                tailError > tolerance && from < MAX_STRIKE_MULTIPLE * root;
                width *= PANEL_GROWTH) {
            mean = mean.plus(-1, strip(call, from, from + width));
            from += width;
            tailError = Math.abs(call.apply(from).value()) / (2 * from);
        }
        return mean.plus(1, Estimate.deterministic(0, 0, tailError));
    }

    @Override
    public Estimate put(VarianceMeasure measure, double strike) {
        if (measure == VarianceMeasure.VARIANCE) {
            return puts.put(measure, strike);
        }
        Estimate atZero = puts.putOnFreshContour(0);
        DoubleFunction<Estimate> excess = z -> puts.putOnFreshContour(z * z).plus(-1, atZero);
        double root = Math.sqrt(distribution.mean());
        double lowest = Math.sqrt(Math.max(distribution.minimum(), 0));
        Estimate sum = excess.apply(strike).times(0.5 / strike);
        double near = 0;
        for (double far = firstWidth(); root - near > lowest || root + near < strike; far *= PANEL_GROWTH) {
            sum = sum.plus(1, strip(excess, Math.max(root - far, lowest), Math.min(root - near, strike)))
                    .plus(1, strip(excess, root + near, Math.min(root + far, strike)));
            near = far;
        }
        return sum;
    }

    /** About two standard deviations of volatility. */
    private double firstWidth() {
        return distribution.mean() > 0
                ? Math.max(distribution.approximateDeviation(), MIN_RELATIVE_DEVIATION * distribution.mean())
                        / Math.sqrt(distribution.mean())
                : 1;
    }

    /** The integral of {@code option(z) / (2 z^2)}. */
    private Estimate strip(DoubleFunction<Estimate> option, double from, double to) {
        return from < to ? refined(option, from, to, panel(option, from, to), MAX_BISECTIONS) : Estimate.known(0);
    }

    private Estimate refined(
            DoubleFunction<Estimate> option, double from, double to, Estimate whole, int bisectionsLeft) {
        double middle = (from + to) / 2;
        Estimate left = panel(option, from, middle);
        Estimate right = panel(option, middle, to);
        Estimate halves = left.plus(1, right);
        double gap = Math.abs(halves.value() - whole.value());
        return bisectionsLeft > 0 && gap > Math.max(tolerance, halves.error())
                ? refined(option, from, middle, left, bisectionsLeft - 1)
                        .plus(1, refined(option, middle, to, right, bisectionsLeft - 1))
                : halves.plus(1, Estimate.deterministic(0, 0, gap));
    }

    private static Estimate panel(DoubleFunction<Estimate> option, double from, double to) {
        double half = (to - from) / 2;
        Estimate sum = Estimate.known(0);
        for (int i = 0; i < GAUSS.size(); i++) {
            double z = from + half * (1 + GAUSS.point(i));
            sum = sum.plus(half * GAUSS.weight(i) / (2 * z * z), option.apply(z));
        }
        return sum;
    }
}
