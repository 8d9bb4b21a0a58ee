package dev.cordillera.model.dynamics;

/** The versions of a model that is fitted to a surface. Prices are on the first; how far the others move them is the error of that fit. */
public enum PathVariant {
    FITTED,
    /** The surface fitted again with steeper wings. */
    STEEPER_WINGS,
    /** The leverage function calibrated again, on a quarter of the particles and half the steps. Each has its own random numbers. */
    FIRST_PARTICLES,
    SECOND_PARTICLES,
    THIRD_PARTICLES,
    FOURTH_PARTICLES;

    /** Whether a higher {@link PathPreparation#level} brings it closer to the fitted one. */
    public boolean recalibrated() {
        return this != FITTED && this != STEEPER_WINGS;
    }
}
