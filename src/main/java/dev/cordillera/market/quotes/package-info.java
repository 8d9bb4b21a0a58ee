/** Option quotes prepared for fitting: filtered, grouped by expiry, and converted to out-of-the-money options. */
@NullMarked
package dev.cordillera.market.quotes;

import org.jspecify.annotations.NullMarked;
