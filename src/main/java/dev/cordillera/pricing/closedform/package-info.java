/** Closed-form prices of vanillas, and of payoffs that need only the mean of realised variance. */
@NullMarked
package dev.cordillera.pricing.closedform;

import org.jspecify.annotations.NullMarked;
