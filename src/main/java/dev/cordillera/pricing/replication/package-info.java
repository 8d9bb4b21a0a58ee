/** Prices read from an asset's option quotes, by spanning a payoff with strips of options. */
@NullMarked
package dev.cordillera.pricing.replication;

import org.jspecify.annotations.NullMarked;
