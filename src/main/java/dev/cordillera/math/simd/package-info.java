/** Array kernels: a plain implementation that defines every bit, and a Vector API twin that matches it. */
@NullMarked
package dev.cordillera.math.simd;

import org.jspecify.annotations.NullMarked;
