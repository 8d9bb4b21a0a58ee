package dev.cordillera.contract;

import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract on any number of assets. */
public interface MultiAssetContract extends PayoffContract {
    /** Names of the assets; default the model's marginals. */
    @Nullable
    List<String> underlyings();

    /** Prices that replace the first observation's fixings. */
    @Nullable
    List<AssetLevel> initialLevels();

    /** Prices that replace the last observation's fixings. */
    @Nullable
    List<AssetLevel> finalLevels();

    @Override
    default Underlying soleUnderlying(MarketState market) {
        List<String> names = ObservedBasket.names(this, market, List.of());
        if (names.size() != 1) {
            throw new UnsupportedCombination(
                    "/model", "models one asset but the contract has several; use BASKET, with a marginal for each");
        }
        return market.underlying(names.get(0), "/contract/underlyings");
    }

    @Override
    default List<String> assetsIn(MarketState market, List<String> modelAssets) {
        List<String> quoted = market.assetNames();
        return ObservedBasket.names(this, market, modelAssets).stream()
                .filter(quoted::contains)
                .toList();
    }
}
