/** Typical trades, which the capabilities and the warm-up are made from. */
@NullMarked
package dev.cordillera.facade.samples;

import org.jspecify.annotations.NullMarked;
