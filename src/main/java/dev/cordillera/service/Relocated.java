package dev.cordillera.service;

import dev.cordillera.failure.Failure;

/** A failure with its JSON Pointer rewritten to match the caller's request. */
public final class Relocated extends Failure {
    private static final long serialVersionUID = 1;

    public Relocated(Failure failure, String pointer) {
        super(failure.code(), pointer, failure.getMessage());
        initCause(failure);
    }
}
