/** Black-Scholes dynamics. */
@NullMarked
package dev.cordillera.model.lognormal;

import org.jspecify.annotations.NullMarked;
