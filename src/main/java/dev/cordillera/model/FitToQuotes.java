package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Calibrates a model to the asset's quotes, through the cache, and prices on that fit.
 *
 * @param family the type of the model to fit, such as HESTON; /v1/capabilities lists them
 * @param objective what the fit matches; default IMPLIED_VOLATILITY
 * @param fixedParameters parameters to hold, by name, in the model's own units
 * @param volatilityOfVolatility for FORWARD_VARIANCE alone, the curve that its variance dynamics are fitted to
 */
@JsonTypeName("FIT_TO_QUOTES")
public record FitToQuotes(
        String family,
        @Nullable FitObjective objective,
        @Nullable Map<String, Double> fixedParameters,
        @Nullable List<VolatilityOfVolatility> volatilityOfVolatility)
        implements SingleAssetSpec, StochasticSpec {
    public FitToQuotes {
        Require.name(family, "family");
        Require.size(
                fixedParameters == null ? null : fixedParameters.keySet(), 0, Limits.CURVE_POINTS, "fixedParameters");
        VolatilityOfVolatility.check(volatilityOfVolatility);
    }
}
