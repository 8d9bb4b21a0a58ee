/** Stress scenarios: joint shifts of the market and the model, repriced on the base price's frozen plan. */
@NullMarked
package dev.cordillera.risk.scenario;

import org.jspecify.annotations.NullMarked;
