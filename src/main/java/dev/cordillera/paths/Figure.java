package dev.cordillera.paths;

/** A mean that a simulation can report beside the price. */
public enum Figure {
    FAIR_VARIANCE,
    FAIR_VOLATILITY,
    COUPON_PROBABILITY,
    /** A derivative, which goes to the Greek that asked for it. */
    DERIVATIVE
}
