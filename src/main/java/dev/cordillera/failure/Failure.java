package dev.cordillera.failure;

import java.util.Objects;

/** A refused request: a stable code, a JSON Pointer to the field at fault, and a message that says what to change. */
public abstract class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final String pointer;

    /**
     * Creates a refusal.
     *
     * @param pointer absolute ({@code /contract/strike}), empty for the whole request, or, from a record's
     *     constructor, relative to that record ({@code strike}); the JSON reader then supplies the rest
     */
    protected Failure(String code, String pointer, String message) {
        super(message);
        this.code = code;
        this.pointer = pointer;
    }

    public String code() {
        return code;
    }

    public String pointer() {
        return pointer;
    }

    /** Records no stack trace: a refusal is returned to the caller and never logged, and one batch can hold 100,000. */
    @Override
    public final synchronized Throwable fillInStackTrace() {
        return this;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** Whether another try at the same work would fail alike. A missed deadline or a full queue might not. */
    public boolean repeatable() {
        return !code().equals("DEADLINE_EXCEEDED") && !code().equals("OVERLOADED");
    }
}
