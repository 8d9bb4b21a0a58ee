package dev.cordillera.risk.scenario;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A shift of the quoted volatilities at one expiry, which need not be a quoted one. Give expiryDate or expiryYears.
 *
 * @param expiryDate the expiry, as a date
 * @param expiryYears the expiry, in years (ACT/365F) from the valuation date
 * @param shift a decimal added to the volatility at every strike
 */
public record ExpiryShift(
        @Nullable LocalDate expiryDate, @Nullable Double expiryYears, double shift) {
    public ExpiryShift {
        Require.time(expiryDate, expiryYears, "expiry");
        Require.decimal(shift, -Scenario.MOST_VOLATILITY_SHIFT, Scenario.MOST_VOLATILITY_SHIFT, "shift");
    }
}
