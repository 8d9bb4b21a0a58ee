package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The sum of squares under Black-Scholes at the path's average variance (Drimus 4.23). With I the integrated variance
 * and w a period's share of the time, its return has variance {@code w I} and mean {@code m = drift - w I / 2}.
 *
 * <p>Over n equal periods the sum is exactly {@code (|m| + sqrt(I / n) Z)^2} plus I / n times a central chi-square of n
 * - 1 degrees. Z is drawn and the chi-square is integrated, which has the mean of Lemma 4.2.5 without a noncentral
 * distribution function on every path. The same holds when only the first period differs and has all the drift, as a
 * running one nearly does. Otherwise the second part is the gamma law that gives the central sum its mean and variance.
 */
final class BlackScholesSumOfSquares implements ConditionalSumOfSquares {
    /**
     * Squared drifts below this are negligible, and the sampled normal is then best given to a short running period.
     */
    private static final double SMALL_DRIFT = 1e-5;

    /**
     * The split of the sum into one sampled square and an integrated rest. Threads share it.
     *
     * @param drawnShare the variance of the sampled return, over I
     * @param restDeviation the standard deviation of the other returns' sum of squares, over I
     */
    private record SumOfSquaresSplit(
            double driftSquares,
            double driftShares,
            double shareSquares,
            double drawnShare,
            double restDeviation,
            StandardisedDistribution distribution) {}

    private final SumOfSquaresSplit layout;
    private final double[] integrated = PathRows.create();
    private final double[] normal = PathRows.create();

    private BlackScholesSumOfSquares(SumOfSquaresSplit layout) {
        this.layout = layout;
    }

    static Supplier<ConditionalSumOfSquares> supplier(OpenPeriods periods) {
        double driftSquares = 0;
        double driftShares = 0;
        double shareSquares = 0;
        double drawn = 0;
        for (int i = 0; i < periods.count(); i++) {
            double share = (periods.years()[i + 1] - periods.years()[i]) / (periods.end() - periods.start());
            double drift = periods.drifts()[i];
            driftSquares += drift * drift;
            driftShares += drift * share;
            shareSquares += share * share;
            drawn += share * (drift * drift + (i == 0 ? SMALL_DRIFT : 0));
        }
        drawn /= driftSquares + SMALL_DRIFT;
        double variance = 2 * (shareSquares - drawn * drawn);
        boolean rest = periods.count() > 1 && variance > 0 && drawn < 1;
        SumOfSquaresSplit layout = new SumOfSquaresSplit(
                driftSquares,
                driftShares,
                shareSquares,
                drawn,
                rest ? Math.sqrt(variance) : 0,
                rest ? new StandardisedGamma((1 - drawn) * (1 - drawn) / variance) : StandardisedDistribution.NORMAL);
        return () -> new BlackScholesSumOfSquares(layout);
    }

    @Override
    public StandardisedDistribution distribution() {
        return layout.distribution();
    }

    @Override
    public void reset() {
        Arrays.fill(integrated, 0);
        Arrays.fill(normal, 0);
    }

    @Override
    public void add(int period, AssetPaths paths) {
        PathRows.add(integrated, paths.variation(), 0);
        // Only the last step writes the normal, and periods that take no trading time may follow it.
        PathRows.add(normal, paths.logReturn(), 0);
    }

    @Override
    public void settle(double[] mean, double[] deviation, double[] control) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double total = integrated[p];
            double means = layout.driftSquares() - total * (layout.driftShares() - total * layout.shareSquares() / 4);
            double drawn = Math.sqrt(Math.max(means, 0)) + Math.sqrt(layout.drawnShare() * total) * normal[p];
            mean[p] = drawn * drawn + (1 - layout.drawnShare()) * total;
            deviation[p] = layout.restDeviation() * total;
            control[p] = total;
        }
    }
}
