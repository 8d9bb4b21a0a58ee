package dev.cordillera.paths;

/**
 * The results of a block of paths, one entry per path.
 *
 * @param payoff the undiscounted amount paid per unit
 * @param moneyness the signed distance from the payoff's kink or barrier, from which the engine learns that one side is
 *     rarely reached; not written by payoffs that have neither
 * @param controls control variates, centred so that their true mean is zero
 * @param figures quantities whose mean is reported
 */
public record Outcome(double[] payoff, double[] moneyness, double[][] controls, double[][] figures) {
    public static Outcome create(Scoring scoring) {
        return new Outcome(
                Rows.create(),
                Rows.create(),
                Rows.create(scoring.controls().size()),
                Rows.create(scoring.figures().size()));
    }
}
