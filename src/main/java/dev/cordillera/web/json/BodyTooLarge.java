package dev.cordillera.web.json;

import dev.cordillera.failure.Failure;

/** The body is larger than the service accepts. */
final class BodyTooLarge extends Failure {
    private static final long serialVersionUID = 1;

    BodyTooLarge(long limit, String unit) {
        this("the body must hold at most " + limit + " " + unit);
    }

    BodyTooLarge(String cause) {
        super("TOO_LARGE", "", cause + "; send less in one request");
    }
}
