package dev.cordillera.pricing.method;

/** Whether a bound lies below or above the value of a long position. */
public enum BoundSide {
    LOWER,
    UPPER
}
