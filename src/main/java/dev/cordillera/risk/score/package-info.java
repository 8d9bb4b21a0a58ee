/** Likelihood ratio (score function) Greeks under Variance Gamma. A score is a derivative of the log density. */
@NullMarked
package dev.cordillera.risk.score;

import org.jspecify.annotations.NullMarked;
