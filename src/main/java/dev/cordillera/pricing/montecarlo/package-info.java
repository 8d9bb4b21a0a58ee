/** The one Monte Carlo engine. It joins any path payoff to any model that simulates. */
@NullMarked
package dev.cordillera.pricing.montecarlo;

import org.jspecify.annotations.NullMarked;
