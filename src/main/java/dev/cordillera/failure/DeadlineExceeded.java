package dev.cordillera.failure;

/** The computation was stopped because its time ran out or its caller left. */
public final class DeadlineExceeded extends Failure {
    private static final long serialVersionUID = 1;

    public DeadlineExceeded(String message) {
        super("DEADLINE_EXCEEDED", "", message);
    }
}
