package dev.cordillera.model.dynamics;

/**
 * A model that is Markov in its variance: future returns depend on the past only through the variance that its paths
 * report.
 */
public interface ConditionalReturnLaw extends ModelTimeCapability {
    /**
     * The characteristic function of a period's return, given the variance at its start, with time counted from that
     * start. Identical laws should be {@code equals}, so that their prices are computed once.
     */
    CharacteristicFunction givenVariance(double from, double to, double variance);

    /** The approximate range of the variance up to a horizon. */
    TypicalVarianceRange range(double horizonYears);

    /**
     * Levels of the variance.
     *
     * @param high a level that few paths exceed
     */
    record TypicalVarianceRange(double typical, double high) {}
}
