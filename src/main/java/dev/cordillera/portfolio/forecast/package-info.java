/** Forecasts of realised variance from daily closes, after Cao (2011), chapters 3 and 5. */
@NullMarked
package dev.cordillera.portfolio.forecast;

import org.jspecify.annotations.NullMarked;
