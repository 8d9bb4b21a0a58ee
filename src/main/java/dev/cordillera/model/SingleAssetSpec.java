package dev.cordillera.model;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import java.util.List;
import java.util.Optional;

/** A model of one asset: its parameters, or a reference to a fit. */
public sealed interface SingleAssetSpec extends ModelSpec permits AssetModel, FitToQuotes, Calibrated {
    @Override
    default Dynamics dynamics(List<Underlying> assets) {
        if (assets.size() != 1) {
            throw new UnsupportedCombination(
                    "/model",
                    type() + " models one asset but the contract has " + assets.size()
                            + "; use BASKET, with a marginal for each");
        }
        return resolved().dynamicsOnClock(assets.get(0));
    }

    /** This model's parameters. The service replaces references to fits before the engine sees them. */
    default AssetModel resolved() {
        throw new IllegalStateException(type() + " was not replaced by its parameters");
    }

    @Override
    default Optional<AssetModel> modelOf(String asset) {
        return this instanceof AssetModel own ? Optional.of(own) : Optional.empty();
    }

    @Override
    default ModelSpec withModelOf(String asset, AssetModel other) {
        return other;
    }
}
