package dev.cordillera.portfolio;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.model.SingleAssetSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variance swap that the portfolio may buy or sell. Give volatilityStrike or model.
 *
 * @param name name of the underlying
 * @param volatilityStrike the swap's strike K, a decimal from 0.001 to 5
 * @param model sets K to the volatility of this model's log contract over the horizon. FIT_TO_QUOTES, CALIBRATED and
 *     IMPLIED_SURFACE need the asset of the same name in the request's market
 * @param prices daily closes, oldest first, adjusted for splits, on the same days for every asset; required unless the
 *     request gives cashFlows
 */
public record PortfolioAsset(
        String name,
        @Nullable Double volatilityStrike,
        @Nullable SingleAssetSpec model,
        @Nullable List<Double> prices) {
    public static final double MIN_STRIKE = 0.001;
    public static final double MAX_STRIKE = Limits.VOLATILITY;

    public PortfolioAsset {
        Require.name(name, "name");
        Require.exactlyOne(volatilityStrike, "volatilityStrike", model, "model");
        Require.decimal(volatilityStrike, MIN_STRIKE, MAX_STRIKE, "volatilityStrike");
        Require.size(prices, PortfolioRequest.MIN_PRICES, Limits.FIXINGS, "prices");
        for (int day = 0; prices != null && day < prices.size(); day++) {
            Require.price(prices.get(day), "prices/" + day);
        }
    }
}
