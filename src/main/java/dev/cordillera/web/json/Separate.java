package dev.cordillera.web.json;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Limits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.databind.util.TokenBuffer;

/**
 * An entry that is read on its own, so that a malformed one does not spoil the rest. On the wire it is just its value.
 *
 * @param id the entry's {@code id}, if it has a usable one
 * @param refusal why there is no value, with a pointer that starts from the entry
 */
public record Separate<T>(@Nullable String id, Optional<T> value, Optional<Failure> refusal) {
    /** The value, or the refusal thrown. */
    public T get() {
        return value.orElseThrow(refusal::orElseThrow);
    }

    static Binder binder(Binder inner) {
        return json -> {
            TokenBuffer tokens = TokenBuffer.forBuffering(json, ObjectReadContext.empty());
            tokens.copyCurrentStructure(json);
            String id = id(tokens.asParserOnFirstToken(ObjectReadContext.empty()));
            try {
                return new Separate<>(
                        id,
                        Optional.of(inner.read(tokens.asParserOnFirstToken(ObjectReadContext.empty()))),
                        Optional.empty());
            } catch (Misread e) {
                return refused(id, e.refusal());
            } catch (Failure e) {
                return refused(id, e);
            }
        };
    }

    /** A book can hold many, so they keep no stack trace. */
    private static Separate<Object> refused(@Nullable String id, Failure failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            cause.setStackTrace(new StackTraceElement[0]);
        }
        return new Separate<>(id, Optional.empty(), Optional.of(failure));
    }

    private static @Nullable String id(JsonParser json) {
        if (!json.hasToken(JsonToken.START_OBJECT)) {
            return null;
        }
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            if (json.nextToken() == JsonToken.VALUE_STRING && name.equals("id")) {
                String id = json.getString();
                return id.isBlank() || id.length() > Limits.NAME_LENGTH ? null : id;
            }
            json.skipChildren();
        }
        return null;
    }
}
