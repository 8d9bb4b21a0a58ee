/** The step-by-step calibration of Drimus's forward-variance model, and its sensitivity to the quotes. */
@NullMarked
package dev.cordillera.calibration.forward;

import org.jspecify.annotations.NullMarked;
