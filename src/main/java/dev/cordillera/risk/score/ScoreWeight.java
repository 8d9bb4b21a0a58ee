package dev.cordillera.risk.score;

import dev.cordillera.paths.PathRows;

/**
 * The chain-rule weights that combine an increment's scores into the score of one risk factor, for one asset and
 * period. The prices that the payoff observes are held fixed.
 *
 * @param shift the derivative of the return's deterministic part, which the increment must offset
 * @param shape the derivative of the increment's shape; likewise its drift and variance
 * @param sharedPer turns the bumped less the base common-clock part into that part's derivative; 0 if it does not move
 * @param secondOrder whether this is the second derivative to the spot, which moves only the shift, through a logarithm
 */
public record ScoreWeight(
        double shift, double shape, double drift, double variance, double sharedPer, boolean secondOrder) {
    public boolean isZero() {
        return shift == 0 && shape == 0 && drift == 0 && variance == 0 && sharedPer == 0;
    }

    /** Adds this period's score to the paths' totals. */
    void addTo(double[] totals, double[][] scores, double[] shared, double[] movedShared) {
        if (secondOrder) {
            PathRows.addScaled(totals, shift * shift, scores[VarianceGammaIncrement.BY_VALUE_TWICE]);
            PathRows.addScaled(totals, shift * shift, scores[VarianceGammaIncrement.BY_VALUE]);
            return;
        }
        PathRows.addScaled(totals, shape, scores[VarianceGammaIncrement.BY_SHAPE]);
        PathRows.addScaled(totals, drift, scores[VarianceGammaIncrement.BY_DRIFT]);
        PathRows.addScaled(totals, variance, scores[VarianceGammaIncrement.BY_VARIANCE]);
        double[] byValue = scores[VarianceGammaIncrement.BY_VALUE];
        for (int p = 0; p < PathRows.SIZE; p++) {
            totals[p] -= (shift + sharedPer * (movedShared[p] - shared[p])) * byValue[p];
        }
    }
}
