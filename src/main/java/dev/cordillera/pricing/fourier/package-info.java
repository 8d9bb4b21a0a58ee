/** Europeans and forward starts from a characteristic function, one at a time or a slice at once. */
@NullMarked
package dev.cordillera.pricing.fourier;

import org.jspecify.annotations.NullMarked;
