package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Taylor expansion: Drimus's for European and forward-start options under Heston, and Brockhaus and Long's convexity
 * formula for volatility swaps. An approximation, which AUTO never chooses.
 *
 * @param order 2 (the default) or 3; volatility swaps take 2 only
 */
@JsonTypeName("EXPANSION")
public record Expansion(@Nullable Integer order) implements MethodSpec {
    public Expansion {
        Require.between(order, 2, 3, "order");
    }

    public int resolvedOrder() {
        return Objects.requireNonNullElse(order, 2);
    }
}
