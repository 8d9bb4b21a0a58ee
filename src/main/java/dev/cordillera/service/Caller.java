package dev.cordillera.service;

import dev.cordillera.failure.Failure;

/** Whoever waits for a computation's answer. */
public interface Caller {
    /** For work that the service asks of itself. */
    Caller INTERNAL = () -> {};

    /** Throws a {@link Failure} if the caller has left. It is called at every checkpoint, from any of the work's threads. */
    void checkPresent();
}
