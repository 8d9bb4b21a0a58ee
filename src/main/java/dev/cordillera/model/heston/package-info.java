/** Heston dynamics. */
@NullMarked
package dev.cordillera.model.heston;

import org.jspecify.annotations.NullMarked;
