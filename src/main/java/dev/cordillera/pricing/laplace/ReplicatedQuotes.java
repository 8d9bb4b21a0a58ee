package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.math.GaussRule;
import dev.cordillera.pricing.Estimate;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Quotes for an approximation that gives variance puts P but no law on the positive numbers. Volatility is a strip of
 * them, with any negative variance counted as zero:
 *
 * <pre>E max(K - sqrt(V), 0) = (P(K^2) - P(0)) / 2K + integral from 0 to K of (P(z^2) - P(0)) / (2 z^2) dz.</pre>
 */
final class ReplicatedQuotes implements VarianceQuotes {
    private static final GaussRule GAUSS = new GaussRule(6);
    private static final int MOST_HALVINGS = 5;
    /** Panels widen by this factor away from the mean. */
    private static final double WIDENING = 3;

    private static final double FURTHEST_ROOTS = 1000;

    private final VarianceLaw law;
    private final InvertedLaw puts;
    private final double tolerance;
    private volatile @Nullable Estimate meanVolatility;

    /**
     * Creates the quotes.
     *
     * @param puts gives the variance puts, and by its law the least variance, the mean and the rough width
     * @param tolerance for each panel of a strip
     */
    ReplicatedQuotes(InvertedLaw puts, double tolerance) {
        this.law = puts.law();
        this.puts = puts;
        this.tolerance = tolerance;
    }

    @Override
    public Estimate mean(Measure measure) {
        if (measure == Measure.VARIANCE) {
            return puts.mean(measure);
        }
        Estimate mean = meanVolatility;
        if (mean == null) {
            mean = law.mean() > 0 ? meanVolatility() : Estimate.known(0);
            meanVolatility = mean;
        }
        return mean;
    }

    /** Parity at the root of the mean, where the volatility call is a strip of the variance calls above it. */
    private Estimate meanVolatility() {
        double root = Math.sqrt(law.mean());
        DoubleFunction<Estimate> call = z -> puts.lonePut(z * z).plus(law.mean() - z * z);
        Estimate mean = put(Measure.VOLATILITY, root).times(-1).plus(root).plus(0.5 / root, call.apply(root));
        double from = root;
        double rest = Double.POSITIVE_INFINITY;
        for (double width = firstWidth(); rest > tolerance && from < FURTHEST_ROOTS * root; width *= WIDENING) {
            mean = mean.plus(-1, strip(call, from, from + width));
            from += width;
            rest = Math.abs(call.apply(from).value()) / (2 * from);
        }
        return mean.plus(1, Estimate.deterministic(0, 0, rest));
    }

    @Override
    public Estimate put(Measure measure, double strike) {
        if (measure == Measure.VARIANCE) {
            return puts.put(measure, strike);
        }
        Estimate atZero = puts.lonePut(0);
        DoubleFunction<Estimate> excess = z -> puts.lonePut(z * z).plus(-1, atZero);
        double root = Math.sqrt(law.mean());
        double lowest = Math.sqrt(Math.max(law.least(), 0));
        Estimate sum = excess.apply(strike).times(0.5 / strike);
        double near = 0;
        for (double far = firstWidth(); root - near > lowest || root + near < strike; far *= WIDENING) {
            sum = sum.plus(1, strip(excess, Math.max(root - far, lowest), Math.min(root - near, strike)))
                    .plus(1, strip(excess, root + near, Math.min(root + far, strike)));
            near = far;
        }
        return sum;
    }

    /** About two standard deviations of volatility. */
    private double firstWidth() {
        return law.mean() > 0 ? Math.max(law.roughDeviation(), 1e-6 * law.mean()) / Math.sqrt(law.mean()) : 1;
    }

    /** The integral of {@code option(z) / (2 z^2)}. */
    private Estimate strip(DoubleFunction<Estimate> option, double from, double to) {
        return from < to ? refined(option, from, to, panel(option, from, to), MOST_HALVINGS) : Estimate.known(0);
    }

    private Estimate refined(DoubleFunction<Estimate> option, double from, double to, Estimate whole, int halvings) {
        double middle = (from + to) / 2;
        Estimate left = panel(option, from, middle);
        Estimate right = panel(option, middle, to);
        Estimate halves = left.plus(1, right);
        double gap = Math.abs(halves.value() - whole.value());
        return halvings > 0 && gap > Math.max(tolerance, halves.error())
                ? refined(option, from, middle, left, halvings - 1)
                        .plus(1, refined(option, middle, to, right, halvings - 1))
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
