/** A position's profit between two markets: repriced step by step, and predicted from the first day's Greeks. */
@NullMarked
package dev.cordillera.risk.explain;

import org.jspecify.annotations.NullMarked;
