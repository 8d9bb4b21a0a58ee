package dev.cordillera.market;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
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

    /** Lists the members of a union that cannot be sealed, because they lie in other packages. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Permits {
        Class<?>[] value();
    }

    /** The records of a union, in the order of its {@code permits} clauses or its {@link Permits}. */
    static List<Class<?>> members(Class<?> union) {
        Permits listed = union.getAnnotation(Permits.class);
        Class<?>[] direct = listed != null ? listed.value() : union.getPermittedSubclasses();
        return direct == null
                ? List.of(union)
                : Arrays.stream(direct)
                        .flatMap(member -> members(member).stream())
                        .distinct()
                        .toList();
    }
}
