/** Variance Gamma, its Sato process, and baskets of it on a common gamma clock. */
@NullMarked
package dev.cordillera.model.variancegamma;

import org.jspecify.annotations.NullMarked;
