/** Finds the value of a term at which a trade is worth a given amount. */
@NullMarked
package dev.cordillera.facade.solve;

import org.jspecify.annotations.NullMarked;
