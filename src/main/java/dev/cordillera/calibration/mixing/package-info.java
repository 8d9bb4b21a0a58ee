/** Prices a sheet of quotes under lognormal variance as means of Black prices, on paths that never change. */
@NullMarked
package dev.cordillera.calibration.mixing;

import org.jspecify.annotations.NullMarked;
