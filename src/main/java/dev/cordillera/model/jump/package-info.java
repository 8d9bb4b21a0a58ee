/** Compound Poisson normal jumps of the log price, added to a diffusion to make Merton's and Bates's models. */
@NullMarked
package dev.cordillera.model.jump;

import org.jspecify.annotations.NullMarked;
