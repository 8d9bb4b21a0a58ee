/** The Laplace transform of Heston's discretely sampled variance, by quadrature over the variance at each observation. */
@NullMarked
package dev.cordillera.model.heston.grid;

import org.jspecify.annotations.NullMarked;
