/** Turns a downloaded option chain into a market, with forwards and rates from put-call parity. */
@NullMarked
package dev.cordillera.files.chain;

import org.jspecify.annotations.NullMarked;
