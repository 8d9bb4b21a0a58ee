package dev.cordillera.pricing.laplace;

import dev.cordillera.pricing.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The put, the density and the hedge ratio at one variance strike of a ladder.
 *
 * @param slope the derivative of the put in the mean of variance; null if the model has no initial variance to bump
 */
record VariancePutAnalytics(
        Estimate put, Estimate density, @Nullable Estimate slope) {}
