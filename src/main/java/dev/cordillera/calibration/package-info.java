/**
 * Fits models to an asset's option quotes: the entry points, the report, and the interfaces that a model family
 * implements. Caching is left to the service.
 */
@NullMarked
package dev.cordillera.calibration;

import org.jspecify.annotations.NullMarked;
