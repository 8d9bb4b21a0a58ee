/**
 * Conditional Monte Carlo for discretely sampled variance (Drimus, chapter 4). Only the variance is simulated, and the
 * payoff is integrated over the distribution of the squared returns given that path.
 */
@NullMarked
package dev.cordillera.pricing.montecarlo.conditional;

import org.jspecify.annotations.NullMarked;
