package dev.cordillera.web;

import dev.cordillera.contract.Contract;
import dev.cordillera.facade.TradeTerms;
import dev.cordillera.facade.solve.Solve;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Market;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreekUnits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One contract to price, with its market and model.
 *
 * @param market everything observed at the valuation time
 * @param marketId a stored market, in place of market
 */
public record PriceRequest<C extends Contract>(
        @Nullable String id,
        C contract,
        @Nullable Market market,
        @Nullable String marketId,
        ModelSpec model,
        @Nullable MethodSpec method,
        @Nullable List<GreekName> greeks,
        @Nullable GreekEstimator greekEstimator,
        @Nullable GreekUnits greekUnits,
        @Nullable SmileDynamics smileDynamics,
        @Nullable List<Double> strikeLadder,
        @Nullable Solve solve)
        implements TradeTerms {
    public PriceRequest {
        Require.name(marketId, "marketId");
        Require.exactlyOne(market, "market", marketId, "marketId");
    }
}
