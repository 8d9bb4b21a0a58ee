/** Cliquets under models whose periods are independent, from the option prices of each period. */
@NullMarked
package dev.cordillera.pricing.convolution;

import org.jspecify.annotations.NullMarked;
