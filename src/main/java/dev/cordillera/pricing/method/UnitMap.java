package dev.cordillera.pricing.method;

/**
 * How a positive variable x of scale s is mapped to the unit interval: LOGISTIC is tanh(x / 2s), and EXPONENTIAL is 1 -
 * exp(-x / s).
 */
public enum UnitMap {
    LOGISTIC,
    EXPONENTIAL
}
