package dev.cordillera.contract;

import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract on one asset. */
public interface SingleAssetContract extends PayoffContract {
    /** Name of the asset in the market; may be left out when the market has only one. */
    @Nullable
    String underlying();

    /** Price in currency that replaces the last observation's fixing, such as a settlement price. */
    @Nullable
    Double finalLevel();

    /** The contract's initialLevel, if it has such a term. */
    default @Nullable Double statedInitialLevel() {
        return null;
    }

    @Override
    default Underlying soleUnderlying(MarketState market) {
        Require.name(underlying(), "/contract/underlying");
        return market.underlying(underlying(), "/contract/underlying");
    }

    @Override
    default List<String> assetsIn(MarketState market, List<String> modelAssets) {
        return market.assetNames().stream()
                .filter(name -> underlying() == null || name.equals(underlying()))
                .toList();
    }
}
