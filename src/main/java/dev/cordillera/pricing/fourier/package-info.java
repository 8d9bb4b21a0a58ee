/**
 * Europeans and forward starts from a characteristic function, by Lewis's formula: integrated by Filon's rule on
 * adaptive panels, or by Carr and Madan's FFT for many strikes.
 */
@NullMarked
package dev.cordillera.pricing.fourier;

import org.jspecify.annotations.NullMarked;
