/** Taylor expansions that split a price into convexity terms. All warn APPROXIMATION. */
@NullMarked
package dev.cordillera.pricing.expansion;

import org.jspecify.annotations.NullMarked;
