package dev.cordillera.service;

import dev.cordillera.failure.Failure;

/** There is no room for the request now. It was not computed, and may be sent again. */
public final class Overloaded extends Failure {
    private static final long serialVersionUID = 1;

    private final long retrySeconds;

    /** Takes the cause as a clause, and how long the caller should wait. */
    public Overloaded(String cause, long retrySeconds) {
        super("OVERLOADED", "", cause + "; send it again in " + retrySeconds + " s, or to another replica");
        this.retrySeconds = retrySeconds;
    }

    public long retrySeconds() {
        return retrySeconds;
    }
}
