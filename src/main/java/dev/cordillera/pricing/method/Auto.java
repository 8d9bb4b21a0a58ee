package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;

/** The first method that applies, fastest first; never a named approximation. */
@JsonTypeName("AUTO")
public record Auto(@Nullable Double tolerance) implements MethodSpec {
    public static final Auto DEFAULT = new Auto(null);

    public Auto {
        MethodSpec.checkTolerance(tolerance);
    }
}
