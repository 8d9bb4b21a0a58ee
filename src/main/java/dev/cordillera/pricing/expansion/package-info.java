/** Taylor expansions that explain a price by its convexities. All are named approximations. */
@NullMarked
package dev.cordillera.pricing.expansion;

import org.jspecify.annotations.NullMarked;
