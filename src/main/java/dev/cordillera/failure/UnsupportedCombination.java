package dev.cordillera.failure;

/** Each part of the request is valid, but together they cannot be priced well. The message says what would work. */
public final class UnsupportedCombination extends Failure {
    private static final long serialVersionUID = 1;

    public UnsupportedCombination(String pointer, String message) {
        super("UNSUPPORTED_COMBINATION", pointer, message);
    }
}
