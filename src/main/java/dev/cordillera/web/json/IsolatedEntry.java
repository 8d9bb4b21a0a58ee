package dev.cordillera.web.json;

import dev.cordillera.failure.Failure;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An entry that is read on its own, so that a malformed one does not spoil the rest. On the wire it is just its value.
 *
 * @param id the entry's {@code id}, if it has a usable one
 * @param refusal why there is no value, with a pointer that starts from the entry
 */
public record IsolatedEntry<T>(@Nullable String id, Optional<T> value, Optional<Failure> refusal) {
    /** This record and its one Optional that is present. */
    private static final int ENTRY_BYTES = 44;

    /** A refusal and its cause, without the text. */
    private static final int REFUSAL_BYTES = 160;

    /** The value, or the refusal thrown. */
    public T get() {
        return value.orElseThrow(refusal::orElseThrow);
    }

    static JsonBinder binder(JsonBinder inner) {
        return (json, memory) -> {
            memory.add(ENTRY_BYTES);
            long withoutValue = memory.bytes();
            IdCapturingParser entry = new IdCapturingParser(json);
            Failure refusal;
            try {
                Object value = inner.read(entry, memory);
                return new IsolatedEntry<>(entry.usableId(), Optional.of(value), Optional.empty());
            } catch (JsonBindingException e) {
                // Any other failure is of the whole body, such as its size.
                refusal = e.refusal();
            }
            entry.skipRest();
            memory.release(memory.bytes() - withoutValue);
            memory.add(REFUSAL_BYTES
                    + BindingMemory.ofText(
                            refusal.pointer().length() + refusal.getMessage().length()));
            return new IsolatedEntry<>(entry.usableId(), Optional.empty(), Optional.of(refusal));
        };
    }
}
