/**
 * The Monte Carlo engine, which prices any path payoff under any model that simulates. This package chooses the numbers
 * of paths and steps, and freezes them for repricing.
 */
@NullMarked
package dev.cordillera.pricing.montecarlo;

import org.jspecify.annotations.NullMarked;
