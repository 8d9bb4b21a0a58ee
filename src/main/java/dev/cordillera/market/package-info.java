/** Curves, fixings and quotes: the wire records, and their resolved form in years. */
@NullMarked
package dev.cordillera.market;

import org.jspecify.annotations.NullMarked;
