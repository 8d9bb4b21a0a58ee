package dev.cordillera.contract.payoff;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Tally;
import java.util.Arrays;

/** Removes each path's best asset at each observation, by sinking its logarithm out of reach. */
final class HimalayaTally implements Tally {
    private static final double SUNK = 1e6;

    private final HimalayaPayoff payoff;
    private final LogPerformances paths;
    private final double[] sum = Rows.create();
    private final double[] best = Rows.create();
    private final double[] unclaimed = Rows.create();

    HimalayaTally(HimalayaPayoff payoff) {
        this.payoff = payoff;
        this.paths = new LogPerformances(payoff.performances());
    }

    @Override
    public void reset() {
        paths.reset();
        Arrays.fill(sum, payoff.lockedSum());
    }

    @Override
    public void observe(int observation, AssetPaths[] assets) {
        if (paths.advance(observation, assets) < 0) {
            return;
        }
        Arrays.fill(best, -SUNK);
        Arrays.fill(unclaimed, 1);
        for (double[] row : paths.rows()) {
            Rows.max(best, row);
        }
        for (double[] row : paths.rows()) {
            removeWhereBest(row, best, unclaimed);
        }
        Simd.KERNELS.exp(best, best, Rows.SIZE);
        new Leg.Clamp(payoff.rule().local()).count(best);
        Rows.add(sum, best, 0);
    }

    private static void removeWhereBest(double[] row, double[] best, double[] unclaimed) {
        for (int p = 0; p < Rows.SIZE; p++) {
            double left = unclaimed[p] * Rows.positive(best[p] - row[p]);
            row[p] -= SUNK * (unclaimed[p] - left);
            unclaimed[p] = left;
        }
    }

    @Override
    public void settle(Outcome outcome) {
        HimalayaRule rule = payoff.rule();
        Rows.affine(sum, rule.weight(), sum, 0);
        rule.global().settle(sum, outcome);
        Rows.affine(outcome.payoff(), rule.participation(), outcome.payoff(), 0);
    }
}
