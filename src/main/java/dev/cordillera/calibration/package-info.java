/** Fits models to an asset's option quotes. It knows nothing of caches. */
@NullMarked
package dev.cordillera.calibration;

import org.jspecify.annotations.NullMarked;
