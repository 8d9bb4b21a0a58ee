/** Drimus's conditional schemes (chapter 4), as a model and a payoff for the Monte Carlo engine to join. */
@NullMarked
package dev.cordillera.pricing.montecarlo.conditional;

import org.jspecify.annotations.NullMarked;
