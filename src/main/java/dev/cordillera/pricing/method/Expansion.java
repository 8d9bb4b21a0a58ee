package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Taylor expansion: Drimus's for European and forward-start options under Heston, and Brockhaus and Long's convexity
 * formula for volatility swaps; or Medvedev and Scaillet's for short-dated Europeans under Heston and 3/2. An
 * approximation, which AUTO never chooses.
 *
 * @param order 2 (the default) or 3; volatility swaps take 2 only, and SHORT_DATED takes none
 * @param kind which series; default CONVEXITY
 */
@JsonTypeName("EXPANSION")
public record Expansion(@Nullable Integer order, @Nullable ExpansionKind kind) implements MethodSpec {
    public Expansion {
        Require.between(order, 2, 3, "order");
        Require.that(
                order == null || kind != ExpansionKind.SHORT_DATED,
                "order",
                "does not apply to kind SHORT_DATED, whose terms are fixed; remove it");
    }

    public ExpansionKind resolvedKind() {
        return Objects.requireNonNullElse(kind, ExpansionKind.CONVEXITY);
    }

    public int resolvedOrder() {
        return Objects.requireNonNullElse(order, 2);
    }
}
