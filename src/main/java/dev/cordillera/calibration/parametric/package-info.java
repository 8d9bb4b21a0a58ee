/** Search ranges and initial guesses for the models that are fitted to all quotes at once by least squares. */
@NullMarked
package dev.cordillera.calibration.parametric;

import org.jspecify.annotations.NullMarked;
