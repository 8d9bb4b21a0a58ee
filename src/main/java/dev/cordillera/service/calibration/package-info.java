/** Calibration behind a cache keyed by a hash of its inputs, and the resolution of models that refer to a fit. */
@NullMarked
package dev.cordillera.service.calibration;

import org.jspecify.annotations.NullMarked;
