/** Normal jumps of the log price, written once and laid over any diffusion. */
@NullMarked
package dev.cordillera.model.jump;

import org.jspecify.annotations.NullMarked;
