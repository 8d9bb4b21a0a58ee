/** Fits by content: the cache, and the models that requests refer to through it. */
@NullMarked
package dev.cordillera.service.calibration;

import org.jspecify.annotations.NullMarked;
