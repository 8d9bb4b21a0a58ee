package dev.cordillera.failure;

/** The request would need more work than one request may use, so it was not started. */
public final class WorkLimitExceeded extends Failure {
    private static final long serialVersionUID = 1;

    public WorkLimitExceeded(String pointer, String message) {
        super("WORK_LIMIT", pointer, message);
    }
}
