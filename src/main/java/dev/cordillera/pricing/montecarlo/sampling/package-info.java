/**
 * Draws the random numbers (Brownian bridge, stratification or quadrature), runs blocks of paths in parallel, and sums
 * their outcomes in a fixed order.
 */
@NullMarked
package dev.cordillera.pricing.montecarlo.sampling;

import org.jspecify.annotations.NullMarked;
