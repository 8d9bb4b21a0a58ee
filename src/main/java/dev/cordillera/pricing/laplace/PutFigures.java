package dev.cordillera.pricing.laplace;

import dev.cordillera.pricing.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * What a ladder needs at one variance strike.
 *
 * @param slope of the put in the mean of variance; absent if the model has no variance to move
 */
record PutFigures(Estimate put, Estimate density, @Nullable Estimate slope) {}
