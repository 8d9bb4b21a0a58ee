/**
 * The 3/2 model and the minimal market model. In both, the reciprocal of the variance is a squared Bessel process on a
 * changed clock, so their transforms are Kummer functions, and a forward start mixes those over one law.
 */
@NullMarked
package dev.cordillera.model.bessel;

import org.jspecify.annotations.NullMarked;
