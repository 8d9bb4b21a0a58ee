package dev.cordillera.web.json;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.RelocatedFailure;
import tools.jackson.core.JsonParser;

/** A {@link Failure} propagating out of nested binders. Each binder prepends its segment to the JSON Pointer. */
final class JsonBindingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Failure failure;
    private final boolean absolute;
    private String pointer;

    JsonBindingException(String reason) {
        this(new InvalidInput("", reason));
    }

    /** From a record's constructor, whose pointers are relative to the record unless they start with a slash. */
    JsonBindingException(Failure failure) {
        super(null, failure, false, false);
        this.failure = failure;
        this.absolute = failure.pointer().startsWith("/");
        this.pointer = absolute || failure.pointer().isEmpty() ? failure.pointer() : "/" + failure.pointer();
    }

    /** The value is of the wrong kind. */
    static JsonBindingException expected(String what, JsonParser json) {
        String found = switch (json.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "an array";
            case VALUE_STRING -> "the string " + EchoedInput.quoted(json.getString());
            default -> EchoedInput.shortened(json.getString());
        };
        return new JsonBindingException("must be " + what + ", was " + found);
    }

    JsonBindingException prependPath(String name) {
        if (!absolute) {
            pointer = EchoedInput.pointerStep(name) + pointer;
        }
        return this;
    }

    Failure refusal() {
        return new RelocatedFailure(failure, pointer);
    }
}
