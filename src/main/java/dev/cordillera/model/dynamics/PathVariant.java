package dev.cordillera.model.dynamics;

/** The versions of a model that is fitted to a surface. Prices are on the first; how far the others move them is the error of that fit. */
public enum PathVariant {
    FITTED,
    /** The surface fitted again with steeper wings. */
    STEEPER_WINGS,
    /** Variance moved in time between expiries, and after the last. */
    CURVED_IN_TIME,
    /** Local variance raised by the error of the grid on which it was fitted, which paths do not share. */
    GRID_ERROR,
    /** The leverage function calibrated again, on a quarter of the particles and half the steps. Each has its own random numbers. */
    FIRST_PARTICLES,
    SECOND_PARTICLES,
    THIRD_PARTICLES,
    FOURTH_PARTICLES;

    /** Its place among an estimate's gaps, and the offset of its particles' seed. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    /** Whether its options have other prices than the fitted surface's. */
    public boolean hasOwnSmiles() {
        return this == STEEPER_WINGS || this == CURVED_IN_TIME;
    }

    /** Whether a higher {@link PathPreparation#level} brings it closer to the fitted one. */
    public boolean recalibrated() {
        return compareTo(FIRST_PARTICLES) >= 0;
    }

    /** What it multiplies local variance by. The grid misprices a log contract by 1e-4 to 3e-4 of its value, on real and flat quotes alike. */
    public double varianceFactor() {
        return this == GRID_ERROR ? 1 + 2e-4 : 1;
    }
}
