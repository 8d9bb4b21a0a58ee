package dev.cordillera.paths;

import java.util.Arrays;

/**
 * The results of a block of paths, one entry per path.
 *
 * @param payoff the amount paid per unit, each payment carried to the last payment time
 * @param moneyness the signed distance from the payoff's kink or barrier, from which the engine learns that one side is
 *     rarely reached; not written by payoffs that have neither
 * @param controls control variates, centred so that their true mean is zero
 * @param reported quantities whose mean is reported
 * @param weights how much each path counts, which the engine sets before the block starts; 0 beyond its last path
 * @param sums weighted sums over the block, for quantities too many to have a row each
 */
public record BlockOutcome(
        double[] payoff,
        double[] moneyness,
        double[][] controls,
        double[][] reported,
        double[] weights,
        double[] sums) {
    public static final int PAYOFF = 0;
    public static final int MONEYNESS = 1;
    public static final int FIRST_CONTROL = 2;

    public static BlockOutcome create(PreparedPayoff prepared) {
        return new BlockOutcome(
                PathRows.create(),
                PathRows.create(),
                PathRows.create(prepared.controls().size()),
                PathRows.create(prepared.reportedMeans().size()),
                PathRows.create(),
                new double[prepared.sums()]);
    }

    /** The payoff, the moneyness, the controls and the reported rows, numbered in that order. */
    public double[] row(int index) {
        if (index < FIRST_CONTROL) {
            return index == PAYOFF ? payoff : moneyness;
        }
        int control = index - FIRST_CONTROL;
        return control < controls.length ? controls[control] : reported[control - controls.length];
    }

    /** Sets all but the weights to zero. */
    public void clear() {
        for (int index = 0; index < FIRST_CONTROL + controls.length + reported.length; index++) {
            Arrays.fill(row(index), 0);
        }
        Arrays.fill(sums, 0);
    }
}
