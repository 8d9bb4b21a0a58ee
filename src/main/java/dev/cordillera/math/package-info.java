/** Numerical tools that know no finance. */
@NullMarked
package dev.cordillera.math;

import org.jspecify.annotations.NullMarked;
