/** Array kernels: a scalar implementation that defines every bit, and a Vector API one that matches it. */
@NullMarked
package dev.cordillera.math.simd;

import org.jspecify.annotations.NullMarked;
