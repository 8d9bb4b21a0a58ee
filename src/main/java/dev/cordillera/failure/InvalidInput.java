package dev.cordillera.failure;

/** A field is malformed, out of range or contradicts another. */
public final class InvalidInput extends Failure {
    private static final long serialVersionUID = 1;

    public InvalidInput(String pointer, String message) {
        super("INVALID_INPUT", pointer, message);
    }
}
