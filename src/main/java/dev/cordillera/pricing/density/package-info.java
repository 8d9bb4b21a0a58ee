/** Quasi-Monte Carlo integration of a joint density that is known through its Laplace transform. */
@NullMarked
package dev.cordillera.pricing.density;

import org.jspecify.annotations.NullMarked;
