/** Stored markets, and requests that name one in place of sending it. */
@NullMarked
package dev.cordillera.web.market;

import org.jspecify.annotations.NullMarked;
