package dev.cordillera.risk.score;

import dev.cordillera.paths.Rows;

/**
 * What one move does, per unit, to the density of one asset's return in one period, with the prices that the payoff
 * sees held still.
 *
 * @param shift the slope of the return's known part, which the increment has to give up
 * @param shape the slope of the increment's shape; likewise its drift and variance
 * @param sharedPer turns the gap between the moved and the base shared part into that part's slope; 0 if it stays
 * @param twice whether this is the second derivative to the spot, which moves only the shift, through a logarithm
 */
public record ScoreWeight(double shift, double shape, double drift, double variance, double sharedPer, boolean twice) {
    public boolean none() {
        return shift == 0 && shape == 0 && drift == 0 && variance == 0 && sharedPer == 0;
    }

    /** Adds this period's score to the paths' totals. */
    void addTo(double[] totals, double[][] scores, double[] shared, double[] movedShared) {
        if (twice) {
            Rows.addScaled(totals, shift * shift, scores[Increment.BY_VALUE_TWICE]);
            Rows.addScaled(totals, shift * shift, scores[Increment.BY_VALUE]);
            return;
        }
        Rows.addScaled(totals, shape, scores[Increment.BY_SHAPE]);
        Rows.addScaled(totals, drift, scores[Increment.BY_DRIFT]);
        Rows.addScaled(totals, variance, scores[Increment.BY_VARIANCE]);
        double[] byValue = scores[Increment.BY_VALUE];
        for (int p = 0; p < Rows.SIZE; p++) {
            totals[p] -= (shift + sharedPer * (movedShared[p] - shared[p])) * byValue[p];
        }
    }
}
