package dev.cordillera.failure;

/** A failure with its JSON Pointer rewritten to match the caller's request. */
public final class RelocatedFailure extends Failure {
    private static final long serialVersionUID = 1;

    public RelocatedFailure(Failure failure, String pointer) {
        super(failure.code(), pointer, failure.getMessage());
        initCause(failure);
    }
}
