package dev.cordillera.web.json;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/** A field on the wire, as both the reader and the OpenAPI document see it. It is required unless it is nullable. */
public record WireField(String name, JavaType type, boolean required) {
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
                .map(component -> of(owner, component.getName(), component.getAnnotatedType()))
                .toList();
    }

    private static WireField of(JavaType owner, String name, AnnotatedType declared) {
        return new WireField(
                name,
                TYPES.resolveMemberType(declared.getType(), owner.getBindings()),
                !declared.isAnnotationPresent(Nullable.class));
    }
}
