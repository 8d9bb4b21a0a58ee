package dev.cordillera.service;

import dev.cordillera.failure.Failure;

/** Another refusal, with its pointer changed to suit the request that it arose in. */
public final class Relocated extends Failure {
    private static final long serialVersionUID = 1;

    public Relocated(Failure failure, String pointer) {
        super(failure.code(), pointer, failure.getMessage());
        initCause(failure);
    }
}
