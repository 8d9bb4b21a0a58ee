/** Risk factors (spot, volatility, rate, time, correlation, model parameters), and trades bumped along them. */
@NullMarked
package dev.cordillera.risk.factor;

import org.jspecify.annotations.NullMarked;
