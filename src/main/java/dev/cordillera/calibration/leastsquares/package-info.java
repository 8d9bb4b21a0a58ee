/** The least-squares problem of a calibration: free parameters, residuals, search and derivatives of the minimum. */
@NullMarked
package dev.cordillera.calibration.leastsquares;

import org.jspecify.annotations.NullMarked;
