package dev.cordillera.model;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;

/**
 * A change of the long-run variance.
 *
 * @param startYears when it takes effect, in years (ACT/365F) from the valuation date
 * @param theta the long-run variance from then on, per year
 */
public record ThetaStep(double startYears, double theta) {
    public ThetaStep {
        Require.positive(startYears, Limits.YEARS, "startYears");
        Require.variance(theta, "theta");
    }
}
