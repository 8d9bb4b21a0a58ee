/** Nonlinear least squares within a box. */
@NullMarked
package dev.cordillera.math.leastsquares;

import org.jspecify.annotations.NullMarked;
