package dev.cordillera.model;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;

/**
 * One stretch of a forward variance curve. It starts where the one before it ends, the first on the valuation date, and
 * the last continues for ever.
 *
 * @param endYears when the stretch ends, in years (ACT/365F) from the valuation date
 * @param variance the variance expected during the stretch, per year; 0.04 is a volatility of 20%
 */
public record ForwardVariance(double endYears, double variance) {
    public ForwardVariance {
        Require.positive(endYears, Limits.YEARS, "endYears");
        Require.variance(variance, "variance");
    }
}
