/** Uniform random numbers in blocks, addressed by position so that no result depends on the order of the work. */
@NullMarked
package dev.cordillera.math.random;

import org.jspecify.annotations.NullMarked;
