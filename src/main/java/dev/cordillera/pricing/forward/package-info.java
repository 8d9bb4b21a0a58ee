/** Contracts on the variance that will be expected on a future date: VIX, and options on forward variance swaps. */
@NullMarked
package dev.cordillera.pricing.forward;

import org.jspecify.annotations.NullMarked;
