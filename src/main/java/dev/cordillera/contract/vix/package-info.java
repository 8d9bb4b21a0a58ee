/** Futures and options on a volatility index such as VIX. */
@NullMarked
package dev.cordillera.contract.vix;

import org.jspecify.annotations.NullMarked;
