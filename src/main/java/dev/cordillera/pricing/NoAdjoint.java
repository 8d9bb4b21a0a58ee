package dev.cordillera.pricing;

/** Says, as a clause, why adjoints cannot give a derivative. It never reaches a caller: another estimator takes over, or it becomes a refusal. */
public final class NoAdjoint extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NoAdjoint(String reason) {
        super(reason, null, false, false);
    }
}
