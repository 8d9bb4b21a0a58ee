/** The engine: a pure function from a trade and a market to a price, through the first pricer that offers. */
@NullMarked
package dev.cordillera.pricing.engine;

import org.jspecify.annotations.NullMarked;
