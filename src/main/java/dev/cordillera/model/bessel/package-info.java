/**
 * What the 3/2 model and the minimal market model share. In both, the reciprocal of the variance is a time-changed
 * squared Bessel process, so their transforms are Kummer functions, and a forward start averages those over the law of
 * the process at the start.
 */
@NullMarked
package dev.cordillera.model.bessel;

import org.jspecify.annotations.NullMarked;
