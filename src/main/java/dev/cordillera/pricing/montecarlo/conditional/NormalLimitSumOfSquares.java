package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;

/**
 * The central limit of independent normal returns with means m and variances p: the sum of their squares has mean {@code
 * sum(m^2 + p)} and variance {@code sum(2 p^2 + 4 m^2 p)} (Drimus, Theorem 4.2.2). The simplified scheme (4.21) is the
 * same with integrated variance for p and only the known drift for m, which holds a running period's move so far.
 */
final class NormalLimitSumOfSquares implements ConditionalSumOfSquares {
    private final double[] drifts;
    private final boolean simplified;
    private final double[] sum = PathRows.create();
    private final double[] variance = PathRows.create();

    NormalLimitSumOfSquares(double[] drifts, boolean simplified) {
        this.drifts = drifts;
        this.simplified = simplified;
    }

    @Override
    public StandardisedDistribution distribution() {
        return StandardisedDistribution.NORMAL;
    }

    @Override
    public void reset() {
        Arrays.fill(sum, 0);
        Arrays.fill(variance, 0);
    }

    @Override
    public void add(int period, AssetPaths paths) {
        double[] means = paths.logReturn();
        double[] variances = paths.variation();
        double drift = drifts[period];
        for (int p = 0; p < PathRows.SIZE; p++) {
            double square = (means[p] + drift) * (means[p] + drift);
            sum[p] += square + variances[p];
            variance[p] += variances[p] * (2 * variances[p] + 4 * square);
        }
    }

    @Override
    public void settle(double[] mean, double[] deviation, double[] control) {
        double known = 0;
        for (int period = 0; simplified && period < drifts.length; period++) {
            known += drifts[period] * drifts[period];
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            mean[p] = sum[p];
            deviation[p] = Math.sqrt(variance[p]);
            control[p] = sum[p] - known;
        }
    }
}
