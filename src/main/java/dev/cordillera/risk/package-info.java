/** Greeks and scenarios: moves of the market and the model, repriced on the base price's frozen plan. */
@NullMarked
package dev.cordillera.risk;

import org.jspecify.annotations.NullMarked;
