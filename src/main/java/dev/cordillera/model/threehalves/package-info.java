/** The 3/2 stochastic volatility model: its transforms, moments and simulation schemes. */
@NullMarked
package dev.cordillera.model.threehalves;

import org.jspecify.annotations.NullMarked;
