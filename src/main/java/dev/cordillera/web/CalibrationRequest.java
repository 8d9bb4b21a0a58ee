package dev.cordillera.web;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Market;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.VolatilityOfVolatility;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model to fit to one asset's quotes.
 *
 * @param market holds the asset and its quotes
 * @param marketId a stored market, in place of market
 * @param underlying name of the asset; may be left out when the market has only one
 * @param family the type of the model to fit, such as HESTON; /v1/capabilities lists them
 * @param objective what the fit matches; default IMPLIED_VOLATILITY
 * @param fixedParameters parameters to hold, by name, in the model's own units
 * @param volatilityOfVolatility for FORWARD_VARIANCE alone, the curve that its variance dynamics are fitted to
 */
public record CalibrationRequest(
        @Nullable Market market,
        @Nullable String marketId,
        @Nullable String underlying,
        String family,
        @Nullable FitObjective objective,
        @Nullable Map<String, Double> fixedParameters,
        @Nullable List<VolatilityOfVolatility> volatilityOfVolatility) {
    public CalibrationRequest {
        Require.name(marketId, "marketId");
        Require.exactlyOne(market, "market", marketId, "marketId");
        Require.name(underlying, "underlying");
        Require.name(family, "family");
        Require.size(
                fixedParameters == null ? null : fixedParameters.keySet(), 0, Limits.CURVE_POINTS, "fixedParameters");
        VolatilityOfVolatility.check(volatilityOfVolatility);
    }
}
