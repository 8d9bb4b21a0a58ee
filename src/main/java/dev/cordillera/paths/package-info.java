/**
 * The interfaces between models and payoffs in a Monte Carlo simulation. Paths run in blocks, and each quantity is a
 * row: an array with one entry per path. Models simulate the martingale M, the asset's price over its forward, and
 * payoffs add the drift.
 */
@NullMarked
package dev.cordillera.paths;

import org.jspecify.annotations.NullMarked;
