package dev.cordillera.contract.variance;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.Position;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A package of variance or volatility swaps, usually short an index and long its members. It is worth the sum of its legs,
 * each priced under its own asset's marginal, which may be any model. SHORT reverses every leg.
 *
 * @param legs whole swaps, each with its own underlying, position and payment
 */
@JsonTypeName("DISPERSION_SWAP")
public record DispersionSwap(
        List<DispersionLeg> legs,
        @Nullable Position position,
        @Nullable String currency) implements SwapOnVariance {

    public DispersionSwap {
        Require.size(legs, 1, Limits.DISPERSION_LEGS, "legs");
        Require.name(currency, "currency");
        for (int i = 0; i < legs.size(); i++) {
            String own = legs.get(i).currency();
            String common = commonCurrency(legs, currency);
            Require.that(
                    own == null || own.equalsIgnoreCase(common),
                    "legs/" + i + "/currency",
                    "is " + own + " but the package is in " + common + "; use one currency");
        }
    }

    /** The currency that it or any of its legs names. */
    @Override
    public @Nullable String namedCurrency() {
        return commonCurrency(legs, currency);
    }

    private static @Nullable String commonCurrency(List<DispersionLeg> legs, @Nullable String own) {
        return own != null
                ? own
                : legs.stream()
                        .flatMap(leg -> Stream.ofNullable(leg.currency()))
                        .findFirst()
                        .orElse(null);
    }
}
