package dev.cordillera.portfolio.forecast;

import java.util.List;

/**
 * The fitted model of realised variance, and what it forecasts.
 *
 * @param dependence how the assets were joined
 * @param horizonDays trading days simulated
 * @param paths paths simulated
 * @param seed the seed used
 * @param assets each asset's autoregression and forecast, in the request's order
 * @param residuals the joint law of the autoregressions' residuals
 */
public record VarianceForecast(
        Dependence dependence,
        int horizonDays,
        int paths,
        long seed,
        List<AssetForecast> assets,
        DependenceFit residuals) {}
