/** Turns a downloaded option chain into a market. */
@NullMarked
package dev.cordillera.market.chain;

import org.jspecify.annotations.NullMarked;
