package dev.cordillera.model;

/** What a calibration matches: implied volatilities or prices. */
public enum FitObjective {
    IMPLIED_VOLATILITY,
    PRICE
}
