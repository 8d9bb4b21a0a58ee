package dev.cordillera.fuzz;

import dev.cordillera.failure.Failure;

/** A refusal is a good end to any input. Anything else that is thrown would be a 500. */
final class ExpectedRefusals {
    private ExpectedRefusals() {}

    static void only(Runnable work) {
        try {
            work.run();
        } catch (Failure refusal) {
            if (refusal.getMessage().isBlank()) {
                throw new AssertionError("a refusal must say why", refusal);
            }
        }
    }
}
