package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.cordillera.market.Tagged;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import java.util.List;

/** How the underlyings move. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface ModelSpec extends Tagged permits SingleAssetSpec, Basket {
    /** The dynamics of these assets, in this order. References to fits must have been replaced by parameters. */
    Dynamics dynamics(List<Underlying> assets);

    /** Whether its level of volatility is the quotes', so that {@code MarketState.quotesShifted} is what moves it. */
    default boolean readsQuotes() {
        return false;
    }

    /** The assets that the model itself names; none for a model of one asset. */
    default List<String> assetNames() {
        return List.of();
    }
}
