/** Taylor expansions of a price in its convexities, and of short-dated implied volatility. All warn APPROXIMATION. */
@NullMarked
package dev.cordillera.pricing.expansion;

import org.jspecify.annotations.NullMarked;
