package dev.cordillera.facade.samples;

import dev.cordillera.contract.Contract;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.variance.DispersionSwap;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.failure.Failure;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.engine.Engine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A typical trade, used to list the engine's capabilities.
 *
 * @param variant what sets the contract apart from others of its type
 * @param assetModel the model, or each marginal of a basket
 * @param dependence how a basket's assets are joined
 */
public record SampleTrade(
        Contract contract,
        String variant,
        PreparedMarket market,
        ModelSpec model,
        AssetModel assetModel,
        @Nullable String dependence) {

    /** The methods that would price it; none if its contract and model do not go together. */
    public List<String> methods(Engine engine) {
        try {
            return contract instanceof DispersionSwap swap
                    ? engine.methodsFor(swap.legs().get(0), market.state(), assetModel)
                    : engine.methodsFor((PayoffContract) contract, market.state(), model);
        } catch (Failure refused) {
            return List.of();
        }
    }
}
