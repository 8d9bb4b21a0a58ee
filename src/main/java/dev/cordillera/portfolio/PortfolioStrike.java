package dev.cordillera.portfolio;

import dev.cordillera.model.ModelSpec;
import org.jspecify.annotations.Nullable;

/**
 * The strike of one swap.
 *
 * @param name the asset
 * @param volatilityStrike K, a decimal: the request's, or the volatility of the model's log contract
 * @param errorEstimate numerical error of a strike that came from a model, a decimal; it leaves out model and fit error
 * @param model the parameters that gave it
 * @param calibrationId the fit that they came from
 */
public record PortfolioStrike(
        String name,
        double volatilityStrike,
        @Nullable Double errorEstimate,
        @Nullable ModelSpec model,
        @Nullable String calibrationId) {}
