package dev.cordillera.web.json;

import dev.cordillera.failure.Failure;
import dev.cordillera.market.TaggedUnionMember;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JavaType;

/** Reads an object into a record, whose constructor then checks it. */
final class RecordBinder implements JsonBinder {
    private final List<WireField> fields;
    private final List<JsonBinder> binders;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Constructor<?> constructor;
    private final boolean tagged;

    RecordBinder(JavaType type, Function<WireField, JsonBinder> binderOf) {
        Class<?> raw = type.getRawClass();
        fields = WireField.of(type);
        binders = fields.stream().map(binderOf).toList();
        fields.forEach(field -> positions.put(field.name(), positions.size()));
        tagged = TaggedUnionMember.class.isAssignableFrom(raw);
        try {
            constructor = raw.getDeclaredConstructor(Arrays.stream(raw.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every record has a canonical constructor", e);
        }
        constructor.setAccessible(true);
    }

    @Override
    public Object read(JsonParser json, BindingMemory memory) {
        CollectionBinders.requireObject(json);
        return readFields(json, memory);
    }

    /** Reads up to the end of the object. A union's binder has already taken {@code type} out. */
    Object readFields(JsonParser json, BindingMemory memory) {
        memory.add(BindingMemory.ofRecord(fields.size()));
        @Nullable Object[] values = new Object[fields.size()];
        boolean[] seen = new boolean[values.length];
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            try {
                int position = position(name);
                if (seen[position]) {
                    throw CollectionBinders.duplicateKey();
                }
                seen[position] = true;
                if (json.nextToken() != JsonToken.VALUE_NULL) {
                    values[position] = binders.get(position).read(json, memory);
                }
            } catch (JsonBindingException e) {
                throw e.prependPath(name);
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] == null && fields.get(i).required()) {
                throw new JsonBindingException("is required")
                        .prependPath(fields.get(i).name());
            }
        }
        return construct(values);
    }

    private int position(String name) {
        Integer position = positions.get(name);
        if (position != null) {
            return position;
        }
        if (tagged && name.equals(UnionBinder.TYPE)) {
            throw CollectionBinders.duplicateKey();
        }
        throw new JsonBindingException("is an unknown field" + EchoedInput.suggestion(name, positions.keySet())
                + (fields.isEmpty()
                        ? "; remove it"
                        : "; the fields here are " + String.join(", ", positions.keySet())));
    }

    private Object construct(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Failure failure) {
                throw new JsonBindingException(failure);
            }
            throw new IllegalStateException("a wire record's constructor broke", e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a wire record could not be built", e);
        }
    }
}
