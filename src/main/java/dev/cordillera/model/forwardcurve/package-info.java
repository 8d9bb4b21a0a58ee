/** The law of the curve of forward variances on a future date, where each of them is lognormal. */
@NullMarked
package dev.cordillera.model.forwardcurve;

import org.jspecify.annotations.NullMarked;
