/** Drimus's forward-started jump diffusion (chapter 5): a Merton model for each period, on random forward variances. */
@NullMarked
package dev.cordillera.model.forwardvariance;

import org.jspecify.annotations.NullMarked;
