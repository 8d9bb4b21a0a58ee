package dev.cordillera.web.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/**
 * A field on the wire, as both the reader and the OpenAPI document see it. It is required unless it is nullable.
 *
 * @param component its name in the record, which differs where the name on the wire is a keyword of Java
 */
public record WireField(String name, String component, JavaType type, boolean required) {
    private static final TypeFactory TYPES = TypeFactory.createDefaultInstance();

    public static boolean isProjectType(Class<?> type) {
        return type.getName().startsWith("dev.cordillera.");
    }

    public static JavaType resolve(Type type) {
        return TYPES.constructType(type);
    }

    /** A record's components. */
    public static List<WireField> of(JavaType owner) {
        Class<?> raw = owner.getRawClass();
        return Arrays.stream(raw.getRecordComponents())
                .map(component -> of(owner, component))
                .toList();
    }

    private static WireField of(JavaType owner, RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        AnnotatedType declared = component.getAnnotatedType();
        return new WireField(
                renamed == null ? component.getName() : renamed.value(),
                component.getName(),
                TYPES.resolveMemberType(declared.getType(), owner.getBindings()),
                !declared.isAnnotationPresent(Nullable.class));
    }
}
