package dev.cordillera.market;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A record in a JSON discriminated union, which the {@code type} field selects. */
public interface TaggedUnionMember {
    /** The value of the {@code type} field that selects this member. */
    default String type() {
        return typeOf(getClass());
    }

    static String typeOf(Class<?> member) {
        return Objects.requireNonNull(member.getAnnotation(JsonTypeName.class)).value();
    }

    /**
     * The records of a union, in the order of its {@code permits} clauses. One whose members lie in other packages cannot
     * be sealed, and lists them in {@link JsonSubTypes}.
     */
    static List<Class<?>> members(Class<?> union) {
        JsonSubTypes listed = union.getAnnotation(JsonSubTypes.class);
        Class<?>[] direct = listed == null
                ? union.getPermittedSubclasses()
                : Arrays.stream(listed.value()).map(JsonSubTypes.Type::value).toArray(Class<?>[]::new);
        return direct == null
                ? List.of(union)
                : Arrays.stream(direct)
                        .flatMap(member -> members(member).stream())
                        .distinct()
                        .toList();
    }
}
