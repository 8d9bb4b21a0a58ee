/** Rogers and Shi's lower bound and Thompson's upper bound, adapted from Asian options to lognormal variance. */
@NullMarked
package dev.cordillera.pricing.bound;

import org.jspecify.annotations.NullMarked;
