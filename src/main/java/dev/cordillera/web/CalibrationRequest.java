package dev.cordillera.web;

import dev.cordillera.model.FitObjective;
import dev.cordillera.failure.Limits;
import java.util.Map;
import dev.cordillera.market.Market;
import org.jspecify.annotations.Nullable;
import dev.cordillera.failure.Require;

/**
 * A model to fit to one asset's quotes.
 *
 * @param market holds the asset and its quotes
 * @param underlying name of the asset; may be left out when the market has only one
 * @param family the type of the model to fit, such as HESTON; /v1/capabilities lists them
 * @param objective what the fit matches; default IMPLIED_VOLATILITY
 * @param fixedParameters parameters to hold, by name, in the model's own units
 */
public record CalibrationRequest(
        Market market,
        @Nullable String underlying,
        String family,
        @Nullable FitObjective objective,
        @Nullable Map<String, Double> fixedParameters) {
    public CalibrationRequest {
        Require.name(underlying, "underlying");
        Require.name(family, "family");
        Require.size(
                fixedParameters == null ? null : fixedParameters.keySet(), 0, Limits.CURVE_POINTS, "fixedParameters");
    }
}
