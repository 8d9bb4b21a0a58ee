package dev.cordillera.model.dynamics;

/** How a simulation steps: ACCURATE is exact or of high order; EULER is the biased textbook scheme. */
public enum Scheme {
    ACCURATE,
    EULER
}
