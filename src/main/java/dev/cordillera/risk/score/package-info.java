/** Scores of Variance Gamma returns, and the path observer that weighs a payoff by them. */
@NullMarked
package dev.cordillera.risk.score;

import org.jspecify.annotations.NullMarked;
