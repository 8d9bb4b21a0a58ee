package dev.cordillera.paths;

/** A mean that a simulation can report beside the price. */
public enum ReportedMean {
    FAIR_VARIANCE,
    FAIR_VOLATILITY,
    FAIR_CORRELATION,
    COUPON_PROBABILITY,
    /** Of a volatility index at its expiry, in index points. */
    FUTURE,
    /** The miss of the surface by the particles of a leverage function. The model gives it, and no path. */
    LEVERAGE_MISS,
    /** A pathwise or likelihood ratio derivative, which is reported as a Greek and not in the analytics. */
    DERIVATIVE
}
