package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import java.util.List;

/** How the underlyings move. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface ModelSpec extends TaggedUnionMember permits SingleAssetSpec, Basket {
    /** The dynamics of these assets, in this order. References to fits must have been replaced by parameters. */
    Dynamics dynamics(List<Underlying> assets);

    /**
     * Whether the model takes its volatility level from the option quotes, so that a volatility shift must be applied
     * through {@code MarketState.quotesShifted}.
     */
    default boolean readsQuotes() {
        return false;
    }

    /** The assets that the model itself names; none for a model of one asset. */
    default List<String> assetNames() {
        return List.of();
    }
}
