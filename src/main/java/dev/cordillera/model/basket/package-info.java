/** Several assets joined by a correlation matrix. */
@NullMarked
package dev.cordillera.model.basket;

import org.jspecify.annotations.NullMarked;
