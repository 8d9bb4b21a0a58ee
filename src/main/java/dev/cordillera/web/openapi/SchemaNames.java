package dev.cordillera.web.openapi;

import dev.cordillera.failure.Warning;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.stream.Collectors;
import tools.jackson.databind.JavaType;

/** Names schemas for generated clients, where every class shares one namespace. */
final class SchemaNames {
    private SchemaNames() {}

    static String of(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (raw == Warning.class) {
            // Python has a built-in of that name.
            return "ApiWarning";
        }
        String arguments = type.getBindings().getTypeParameters().stream()
                .map(argument -> of(argument).replace("Contract", ""))
                .collect(Collectors.joining());
        return arguments
                + raw.getSimpleName()
                + suffix(raw, ModelSpec.class, "Model")
                + suffix(raw, MethodSpec.class, "Method");
    }

    /** Makes HestonModel and AutoMethod of Heston and Auto. */
    private static String suffix(Class<?> type, Class<?> union, String suffix) {
        return type.isRecord()
                        && union.isAssignableFrom(type)
                        && !type.getSimpleName().endsWith(suffix)
                ? suffix
                : "";
    }
}
