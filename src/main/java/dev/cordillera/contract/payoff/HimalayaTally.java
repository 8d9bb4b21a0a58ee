package dev.cordillera.contract.payoff;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Tally;
import java.util.Arrays;

/**
 * Removes each path's best asset at each observation, by setting its performance to zero.
 *
 * <p>The controls are the gains from holding the assets that remain: outright, and in about the amount of the global
 * bounds' delta. Both positions are known a period ahead, so their gains have mean zero. They also jump as the payoff
 * does when another asset is removed, which is the part that Sobol points integrate worst.
 */
final class HimalayaTally implements Tally {
    /** Sets the width of the delta. The error hardly depends on it. */
    private static final double TYPICAL_VOLATILITY = 0.25;

    private final HimalayaPayoff payoff;
    private final Performances performances;
    private final HimalayaRule rule;
    private final double[][] levels;
    private final double[][] growths;
    private final double[] sum = Rows.create();
    private final double[] ratio = Rows.create();
    private final double[] before = Rows.create();
    private final double[] after = Rows.create();
    private final double[] best = Rows.create();
    private final double[] unclaimed = Rows.create();
    private final double[] outright = Rows.create();
    private final double[] hedged = Rows.create();

    HimalayaTally(HimalayaPayoff payoff) {
        this.payoff = payoff;
        this.performances = payoff.performances();
        this.rule = payoff.rule();
        this.levels = Rows.create(performances.assets());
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
                Simd.KERNELS.exp(assets[j].logReturn(), ratio, Rows.SIZE);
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
        new Leg.Clamp(rule.local()).count(best);
        Rows.add(sum, best, 0);
    }

    /** Moves one asset, and adds what was expected of it and what it came to. */
    private void move(double[] level, double growth) {
        for (int p = 0; p < Rows.SIZE; p++) {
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
            Rows.affine(ratio, share * growths[0][j], levels[j], -share * growths[0][j]);
            Rows.add(outright, ratio, 0);
        }
    }

    /** The delta takes each return still to be locked for the mean of those that remain. */
    private void book(int index) {
        double[] years = performances.years();
        int open = years.length - index;
        double share = rule.weight() * open / (levels.length - index);
        double[] gain = after;
        Rows.addScaled(gain, -1, before);
        Rows.addScaled(outright, share, gain);
        if (rule.global().unbounded()) {
            return;
        }
        double[] total = unclaimed;
        double[] position = ratio;
        Rows.affine(total, share, before, -rule.weight() * open);
        Rows.addScaled(total, rule.weight(), sum);
        double wait = (years[index] + years[years.length - 1]) / 2 - (index > 0 ? years[index - 1] : 0);
        Rows.affine(before, share * TYPICAL_VOLATILITY * Math.sqrt(wait), before, 0);
        rule.global().delta(total, before, position);
        for (int p = 0; p < Rows.SIZE; p++) {
            hedged[p] += share * position[p] * gain[p];
        }
    }

    private void removeWhereBest(double[] level) {
        for (int p = 0; p < Rows.SIZE; p++) {
            double left = Math.min(unclaimed[p], (best[p] - level[p]) * Rows.STEEP);
            level[p] *= 1 - unclaimed[p] + left;
            unclaimed[p] = left;
        }
    }

    @Override
    public void settle(Outcome outcome) {
        Rows.affine(sum, rule.weight(), sum, 0);
        rule.global().settle(sum, outcome);
        Rows.affine(outcome.payoff(), rule.participation(), outcome.payoff(), 0);
        System.arraycopy(outright, 0, outcome.controls()[0], 0, Rows.SIZE);
        System.arraycopy(hedged, 0, outcome.controls()[1], 0, Rows.SIZE);
    }
}
