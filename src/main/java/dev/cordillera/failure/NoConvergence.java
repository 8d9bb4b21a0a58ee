package dev.cordillera.failure;

/** A numerical method did not converge to a reliable value. */
public final class NoConvergence extends Failure {
    private static final long serialVersionUID = 1;

    public NoConvergence(String pointer, String message) {
        super("NO_CONVERGENCE", pointer, message);
    }
}
