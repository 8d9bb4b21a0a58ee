package dev.cordillera.risk.score;

import dev.cordillera.paths.Rows;

/**
 * The chain-rule weights that combine an increment's scores into the score of one risk factor, for one asset and
 * period. The prices that the payoff observes are held fixed.
 *
 * @param shift the derivative of the return's deterministic part, which the increment must offset
 * @param shape the derivative of the increment's shape; likewise its drift and variance
 * @param sharedPer turns the bumped less the base common-clock part into that part's derivative; 0 if it does not move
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
