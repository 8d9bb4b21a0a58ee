/** Refusals, warnings and the limits on input. Every other package may use these. */
@NullMarked
package dev.cordillera.failure;

import org.jspecify.annotations.NullMarked;
