package dev.cordillera.failure;

/** A numerical method could not reach an answer that it can stand behind. */
public final class NoConvergence extends Failure {
    private static final long serialVersionUID = 1;

    public NoConvergence(String pointer, String message) {
        super("NO_CONVERGENCE", pointer, message);
    }
}
