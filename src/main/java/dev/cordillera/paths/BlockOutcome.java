package dev.cordillera.paths;

/**
 * The results of a block of paths, one entry per path.
 *
 * @param payoff the undiscounted amount paid per unit
 * @param moneyness the signed distance from the payoff's kink or barrier, from which the engine learns that one side is
 *     rarely reached; not written by payoffs that have neither
 * @param controls control variates, centred so that their true mean is zero
 * @param reported quantities whose mean is reported
 */
public record BlockOutcome(double[] payoff, double[] moneyness, double[][] controls, double[][] reported) {
    public static BlockOutcome create(PreparedPayoff prepared) {
        return new BlockOutcome(
                PathRows.create(),
                PathRows.create(),
                PathRows.create(prepared.controls().size()),
                PathRows.create(prepared.reportedMeans().size()));
    }
}
