/** A surface of implied volatility through an asset's quotes, and the value of strips of options on it. */
@NullMarked
package dev.cordillera.market.smile;

import org.jspecify.annotations.NullMarked;
