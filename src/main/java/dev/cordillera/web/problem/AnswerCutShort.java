package dev.cordillera.web.problem;

import dev.cordillera.failure.Failure;

/** A failure after the status was sent. The connection is broken off, so that no client can take what it has for the whole. */
public final class AnswerCutShort extends RuntimeException {
    private static final long serialVersionUID = 1;

    public AnswerCutShort(Failure failure) {
        super("an answer was cut short by " + failure.code(), null, false, false);
    }
}
