/** Swaps and options on realised variance and volatility, from the Laplace transform of realised variance. */
@NullMarked
package dev.cordillera.pricing.laplace;

import org.jspecify.annotations.NullMarked;
