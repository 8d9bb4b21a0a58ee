package dev.cordillera.contract;

/** The side held. SHORT negates the value and the Greeks. */
public enum Position {
    LONG,
    SHORT
}
