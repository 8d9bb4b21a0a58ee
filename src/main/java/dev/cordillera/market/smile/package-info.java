/** The smile of one expiry, the strips of options that it values, and interpolation between expiries. */
@NullMarked
package dev.cordillera.market.smile;

import org.jspecify.annotations.NullMarked;
