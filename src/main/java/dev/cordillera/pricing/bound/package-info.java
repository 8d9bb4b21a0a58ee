/** Bounds on options on lognormal variance, by the arguments that bound Asian options. */
@NullMarked
package dev.cordillera.pricing.bound;

import org.jspecify.annotations.NullMarked;
