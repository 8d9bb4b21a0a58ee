package dev.cordillera.market;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A record in a JSON discriminated union, which the {@code type} field selects. */
public interface Tagged {
    /** The value of the {@code type} field that selects this member. */
    default String type() {
        return typeOf(getClass());
    }

    static String typeOf(Class<?> member) {
        return Objects.requireNonNull(member.getAnnotation(JsonTypeName.class)).value();
    }

    /** The records of a sealed union, in the order of its {@code permits} clauses. */
    static List<Class<?>> members(Class<?> union) {
        return union.isSealed()
                ? Arrays.stream(union.getPermittedSubclasses())
                        .flatMap(member -> members(member).stream())
                        .distinct()
                        .toList()
                : List.of(union);
    }
}
