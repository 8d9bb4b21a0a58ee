/**
 * Turns path statistics into an estimate and its error: sampling error, time-step bias, and allowances for rare events.
 */
@NullMarked
package dev.cordillera.pricing.montecarlo.error;

import org.jspecify.annotations.NullMarked;
