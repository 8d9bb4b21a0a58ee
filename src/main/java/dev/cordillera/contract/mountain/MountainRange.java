package dev.cordillera.contract.mountain;

import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.Contract;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract on the performances P of a basket: each asset over its initial level. It pays notional times an amount. */
public sealed interface MountainRange extends Contract permits Everest, Atlas, BarrierRange, Himalaya {
    /** When the contract observes. */
    Schedule schedule();

    /** Amount in currency. */
    double notional();

    /** Multiplies the performance part of the payment, a decimal; default 1. */
    @Nullable
    Double participation();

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
    default double[] observations(TimeAxis axis) {
        return schedule().observations(axis);
    }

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
