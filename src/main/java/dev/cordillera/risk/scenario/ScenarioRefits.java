package dev.cordillera.risk.scenario;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.model.AssetModel;
import java.util.List;
import java.util.function.UnaryOperator;

/** Fits a trade's models again, to moved quotes. */
public interface ScenarioRefits {
    /** Whether an asset's parameters came from a fit to quotes. */
    boolean isFitted(String asset);

    /** The fit of such an asset after a move of the market that it was fitted to. */
    RefittedModel refit(String asset, RefitMove move);

    /**
     * One scenario's move of one asset's market. Within a batch, the scenario's name and the dynamics identify it.
     *
     * @param pointer the field that asks for the refit
     */
    record RefitMove(String scenario, SmileDynamics dynamics, String pointer, UnaryOperator<MarketState> moves) {}

    /**
     * The parameters of a refit.
     *
     * @param warnings those that the first fit did not have
     */
    record RefittedModel(AssetModel model, List<Warning> warnings) {}
}
