/** Control variates: their exact means, the screen that drops unreliable ones, and their regression coefficients. */
@NullMarked
package dev.cordillera.pricing.montecarlo.controls;

import org.jspecify.annotations.NullMarked;
