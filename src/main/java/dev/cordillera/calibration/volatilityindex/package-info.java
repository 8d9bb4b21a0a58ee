/** VIX futures and options in a fit: their checks and weights, their residuals, and the report of their misses. */
@NullMarked
package dev.cordillera.calibration.volatilityindex;

import org.jspecify.annotations.NullMarked;
