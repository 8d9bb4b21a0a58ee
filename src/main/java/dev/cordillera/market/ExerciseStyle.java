package dev.cordillera.market;

/** When an option may be exercised: at its expiry only, or at any time up to it. */
public enum ExerciseStyle {
    EUROPEAN,
    AMERICAN
}
