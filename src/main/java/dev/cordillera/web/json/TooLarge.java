package dev.cordillera.web.json;

import dev.cordillera.failure.Failure;

/** The body is larger than the service accepts. */
final class TooLarge extends Failure {
    private static final long serialVersionUID = 1;

    TooLarge(long limit, String unit) {
        super("TOO_LARGE", "", "the body must hold at most " + limit + " " + unit + "; send less in one request");
    }
}
