package dev.cordillera.contract;

import dev.cordillera.failure.Failure;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and changes a contract's terms by reflection, for the code that serves every type of contract. */
public final class ContractFields {
    /** The JDK builds a record's components anew at each call. */
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private ContractFields() {}

    static List<RecordComponent> of(Record terms) {
        return COMPONENTS.get(terms.getClass());
    }

    static @Nullable Object value(Record terms, RecordComponent component) {
        try {
            return component.getAccessor().invoke(terms);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a contract's records are public", e);
        }
    }

    /** The real number at a JSON Pointer into some terms; empty if there is none there, or it is a count. */
    public static OptionalDouble number(Object terms, String pointer) {
        Object node = terms;
        for (String name : steps(pointer)) {
            node = node == null ? null : child(node, name);
        }
        return node instanceof Double value ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The terms with another value at a pointer, whose parent must exist. The records check it, and may refuse. */
    public static <T> T with(Class<T> type, T terms, String pointer, @Nullable Object value) {
        return type.cast(replaced(terms, steps(pointer), value));
    }

    private static List<String> steps(String pointer) {
        return List.of(pointer.substring(1).split("/", -1));
    }

    private static @Nullable Object child(Object node, String name) {
        if (node instanceof Map<?, ?> entries) {
            return entries.get(name);
        }
        if (node instanceof List<?> entries) {
            return name.matches("0|[1-9]\\d{0,8}") && Integer.parseInt(name) < entries.size()
                    ? entries.get(Integer.parseInt(name))
                    : null;
        }
        return node instanceof Record terms
                ? of(terms).stream()
                        .filter(field -> field.getName().equals(name))
                        .findFirst()
                        .map(field -> value(terms, field))
                        .orElse(null)
                : null;
    }

    private static Object replaced(Object node, List<String> steps, @Nullable Object value) {
        String name = steps.get(0);
        Object changed = steps.size() == 1
                ? value
                : replaced(Objects.requireNonNull(child(node, name)), steps.subList(1, steps.size()), value);
        if (node instanceof Map<?, ?> entries) {
            Map<Object, Object> copy = new LinkedHashMap<>(entries);
            copy.put(name, changed);
            return copy;
        }
        if (node instanceof List<?> entries) {
            List<Object> copy = new ArrayList<>(entries);
            copy.set(Integer.parseInt(name), changed);
            return copy;
        }
        Record terms = (Record) node;
        return copy(terms, field -> field.getName().equals(name) ? changed : value(terms, field));
    }

    /** A record of the same type with other values, which it checks. */
    static Record copy(Record terms, Function<RecordComponent, @Nullable Object> values) {
        try {
            return terms.getClass()
                    .getConstructor(
                            of(terms).stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(of(terms).stream().map(values).toArray());
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof Failure refused
                    ? refused
                    : new IllegalStateException("a record could not be copied", e);
        }
    }
}
