package dev.cordillera.failure;

/** A failure that was stored, and has been read back. */
public final class RecordedFailure extends Failure {
    private static final long serialVersionUID = 1;

    public RecordedFailure(String code, String pointer, String message) {
        super(code, pointer, message);
    }
}
