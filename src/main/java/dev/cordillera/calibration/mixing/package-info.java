/**
 * Prices quotes under lognormal variance by the mixing formula (Romano and Touzi): a Monte Carlo mean of Black prices
 * conditional on the variance path, with common random numbers.
 */
@NullMarked
package dev.cordillera.calibration.mixing;

import org.jspecify.annotations.NullMarked;
