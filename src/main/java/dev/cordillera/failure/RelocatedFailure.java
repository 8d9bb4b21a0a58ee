package dev.cordillera.failure;

/** A failure with its JSON Pointer rewritten to match the caller's request. */
public final class RelocatedFailure extends Failure {
    private static final long serialVersionUID = 1;

    public RelocatedFailure(Failure failure, String pointer) {
        super(failure.code(), pointer, failure.getMessage());
        initCause(failure);
    }

    public RelocatedFailure(Failure failure, String pointer, String message) {
        super(failure.code(), pointer, message);
        initCause(failure);
    }

    /** The failure of a part of a request that stands at one pointer, and was worked on as if it stood at another. */
    public static Failure moved(Failure failure, String asIf, String actual) {
        String pointer = failure.pointer();
        boolean within = (pointer + "/").startsWith(asIf + "/");
        String message = failure.getMessage().replace(asIf + "/", actual + "/");
        return within || !message.equals(failure.getMessage())
                ? new RelocatedFailure(failure, within ? actual + pointer.substring(asIf.length()) : pointer, message)
                : failure;
    }
}
