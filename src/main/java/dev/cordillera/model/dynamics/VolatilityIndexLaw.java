package dev.cordillera.model.dynamics;

/** The law of an index such as VIX: the root of the variance that the log contract will imply on a future date. */
public interface VolatilityIndexLaw extends Capability {
    /**
     * The mean of X and options on it, where X squared is {@code -2 (ln M(end) - ln M(expiry))} as expected at the
     * expiry. X is not annualised: VIX is {@code 100 X / sqrt(30 / 365)}.
     *
     * @param expiry now or later
     * @param end at or after the expiry
     * @param strikes in the unit of X
     */
    ForwardVarianceOptions onIndex(double expiry, double end, double[] strikes);
}
