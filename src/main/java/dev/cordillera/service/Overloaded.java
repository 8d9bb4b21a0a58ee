package dev.cordillera.service;

import dev.cordillera.failure.Failure;

/** There is no room for the request now. It was not computed, and may be sent again. */
public final class Overloaded extends Failure {
    private static final long serialVersionUID = 1;

    private final long retrySeconds;

    /** Takes the cause as a clause, and how long the caller should wait. */
    public Overloaded(String cause, long retrySeconds) {
        this(retrySeconds, cause + "; send it again in " + retrySeconds + " s, or to another replica");
    }

    private Overloaded(long retrySeconds, String message) {
        super("OVERLOADED", "", message);
        this.retrySeconds = retrySeconds;
    }

    /** For a limit that all replicas share. The message gives its own cure. */
    public static Overloaded everywhere(String message, long retrySeconds) {
        return new Overloaded(retrySeconds, message);
    }

    public long retrySeconds() {
        return retrySeconds;
    }
}
