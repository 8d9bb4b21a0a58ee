/** Fitted variance curves: where their segments end, how they meet the desk's swap marks, and Bergomi's two families. */
@NullMarked
package dev.cordillera.calibration.curve;

import org.jspecify.annotations.NullMarked;
