package dev.cordillera.web.json;

import dev.cordillera.failure.Failure;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An entry that is read on its own, so that a malformed one does not spoil the rest. On the wire it is just its value.
 *
 * @param id the entry's {@code id}, if it has a usable one
 * @param tags the usable {@code tags} of an entry that has no value, so that its group knows of it
 * @param refusal why there is no value, with a pointer that starts from the entry
 */
public record IsolatedEntry<T>(
        @Nullable String id, Map<String, String> tags, Optional<T> value, Optional<Failure> refusal) {
    /** This record and its one Optional that is present. */
    private static final int ENTRY_BYTES = 52;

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
                return new IsolatedEntry<>(entry.usableId(), Map.of(), Optional.of(value), Optional.empty());
            } catch (JsonBindingException e) {
                // Any other failure is of the whole body, such as its size.
                refusal = e.refusal();
            }
            entry.skipRest();
            memory.release(memory.bytes() - withoutValue);
            memory.add(REFUSAL_BYTES
                    + BindingMemory.ofText(
                            refusal.pointer().length() + refusal.getMessage().length()));
            entry.usableTags()
                    .forEach((name, value) -> memory.add(BindingMemory.CONTAINER_BYTES
                            + BindingMemory.ofText(name.length())
                            + BindingMemory.ofText(value.length())));
            return new IsolatedEntry<>(entry.usableId(), entry.usableTags(), Optional.empty(), Optional.of(refusal));
        };
    }
}
