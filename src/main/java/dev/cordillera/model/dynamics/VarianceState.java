package dev.cordillera.model.dynamics;

/** A model whose future depends on the past only through the variance that its paths report. */
public interface VarianceState extends Capability {
    /**
     * The law of the return over a period, given the variance at its start, on a clock that starts there. Laws that are
     * the same should be equal, so that their prices are worked out once.
     */
    CharacteristicFunction given(double from, double to, double variance);

    /** Roughly where the variance is up to a time. */
    Range range(double horizonYears);

    /**
     * Levels of the variance.
     *
     * @param high one that few paths pass
     */
    record Range(double typical, double high) {}
}
