/** American quotes: their early-exercise premiums, their European equivalents, and the borrow that they imply. */
@NullMarked
package dev.cordillera.market.american;

import org.jspecify.annotations.NullMarked;
