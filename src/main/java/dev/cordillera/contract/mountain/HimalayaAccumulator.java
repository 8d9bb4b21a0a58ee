package dev.cordillera.contract.mountain;

import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import java.util.Arrays;

/**
 * Removes each path's best asset at each observation, by setting its performance to zero.
 *
 * <p>The controls are the gains from holding the assets that remain: outright, and in about the amount of the global
 * bounds' delta. Both positions are known a period ahead, so their gains have mean zero. They also jump as the payoff
 * does when another asset is removed, which is the part that Sobol points integrate worst.
 */
final class HimalayaAccumulator implements PayoffAccumulator {
    /** Sets the width of the delta. The error hardly depends on it. */
    private static final double TYPICAL_VOLATILITY = 0.25;

    private final HimalayaPayoff payoff;
    private final Performances performances;
    private final HimalayaFormula rule;
    private final double[][] levels;
    private final double[][] growths;
    private final double[] sum = PathRows.create();
    private final double[] ratio = PathRows.create();
    private final double[] before = PathRows.create();
    private final double[] after = PathRows.create();
    private final double[] best = PathRows.create();
    private final double[] unclaimed = PathRows.create();
    private final double[] outright = PathRows.create();
    private final double[] hedged = PathRows.create();

    HimalayaAccumulator(HimalayaPayoff payoff) {
        this.payoff = payoff;
        this.performances = payoff.performances();
        this.rule = payoff.formula();
        this.levels = PathRows.create(performances.assets());
        this.growths = new double[performances.years().length][levels.length];
        for (int i = 0; i < growths.length; i++) {
            int index = i;
            Arrays.setAll(growths[i], asset -> StrictMath.exp(performances.logGrowth(index, asset)));
        }
    }

    @Override
    public void reset() {
        for (double[] row : levels) {
            Arrays.fill(row, 1);
        }
        Arrays.fill(sum, payoff.lockedSum());
        Arrays.fill(outright, 0);
        Arrays.fill(hedged, 0);
    }

    @Override
    public void observe(int observation, AssetPaths[] assets) {
        int index = performances.index(observation);
        Arrays.fill(before, 0);
        Arrays.fill(after, 0);
        Arrays.fill(best, 0);
        for (int j = 0; j < levels.length; j++) {
            if (index >= 0 || !performances.struckLater()[j]) {
                Simd.KERNELS.exp(assets[j].logReturn(), ratio, PathRows.SIZE);
                move(levels[j], index >= 0 ? growths[index][j] : 1);
            }
        }
        if (index < 0) {
            bookWait();
            return;
        }
        book(index);
        Arrays.fill(unclaimed, 1);
        for (int j = 0; index + 1 < growths.length && j < levels.length; j++) {
            removeWhereBest(levels[j]);
        }
        new PeriodReturn.Clamp(rule.local()).count(best);
        PathRows.add(sum, best, 0);
    }

    /** Moves one asset, and adds what was expected of it and what it came to. */
    private void move(double[] level, double growth) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double forward = level[p] * growth;
            double moved = forward * ratio[p];
            before[p] += forward;
            after[p] += moved;
            best[p] = Math.max(best[p], moved);
            level[p] = moved;
        }
    }

    /** Before a forward start, the assets that are struck already are held outright. */
    private void bookWait() {
        double share = rule.weight() * growths.length / levels.length;
        for (int j = 0; j < levels.length; j++) {
            PathRows.affine(ratio, share * growths[0][j], levels[j], -share * growths[0][j]);
            PathRows.add(outright, ratio, 0);
        }
    }

    /** The delta takes each return still to be locked for the mean of those that remain. */
    private void book(int index) {
        double[] years = performances.years();
        int open = years.length - index;
        double share = rule.weight() * open / (levels.length - index);
        double[] gain = after;
        PathRows.addScaled(gain, -1, before);
        PathRows.addScaled(outright, share, gain);
        if (rule.global().unbounded()) {
            return;
        }
        double[] total = unclaimed;
        double[] position = ratio;
        PathRows.affine(total, share, before, -rule.weight() * open);
        PathRows.addScaled(total, rule.weight(), sum);
        double wait = (years[index] + years[years.length - 1]) / 2 - (index > 0 ? years[index - 1] : 0);
        PathRows.affine(before, share * TYPICAL_VOLATILITY * Math.sqrt(wait), before, 0);
        rule.global().delta(total, before, position);
        for (int p = 0; p < PathRows.SIZE; p++) {
            hedged[p] += share * position[p] * gain[p];
        }
    }

    private void removeWhereBest(double[] level) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double left = Math.min(unclaimed[p], (best[p] - level[p]) * PathRows.STEP_SLOPE);
            level[p] *= 1 - unclaimed[p] + left;
            unclaimed[p] = left;
        }
    }

    @Override
    public void settle(BlockOutcome outcome) {
        PathRows.affine(sum, rule.weight(), sum, 0);
        rule.global().settle(sum, outcome);
        PathRows.affine(outcome.payoff(), rule.participation(), outcome.payoff(), 0);
        System.arraycopy(outright, 0, outcome.controls()[0], 0, PathRows.SIZE);
        System.arraycopy(hedged, 0, outcome.controls()[1], 0, PathRows.SIZE);
    }
}
