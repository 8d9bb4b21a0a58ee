/** Dupire's forward equation on a grid, and the fit of its local volatility to quotes. Times are on the trading clock. */
@NullMarked
package dev.cordillera.market.localvolatility;

import org.jspecify.annotations.NullMarked;
