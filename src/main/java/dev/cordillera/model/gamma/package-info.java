/** Variance Gamma, its Sato process, and baskets of it on a common clock. */
@NullMarked
package dev.cordillera.model.gamma;

import org.jspecify.annotations.NullMarked;
