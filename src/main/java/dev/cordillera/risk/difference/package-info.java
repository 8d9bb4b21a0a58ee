/** Finite-difference Greeks: stencils, bump sizes, Richardson extrapolation and the detection of kinks. */
@NullMarked
package dev.cordillera.risk.difference;

import org.jspecify.annotations.NullMarked;
