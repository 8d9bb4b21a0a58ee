/** Exact formulas. */
@NullMarked
package dev.cordillera.pricing.closedform;

import org.jspecify.annotations.NullMarked;
