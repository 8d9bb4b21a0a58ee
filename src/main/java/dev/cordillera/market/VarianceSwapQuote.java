package dev.cordillera.market;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The desk's mark of a fresh, continuously sampled variance swap. Give expiryDate or expiryYears.
 *
 * @param expiryDate its end, as a date
 * @param expiryYears its end, in years (ACT/365F) from the valuation date
 * @param volatilityStrike its fair strike, a decimal per square root of a calendar year
 */
public record VarianceSwapQuote(
        @Nullable LocalDate expiryDate, @Nullable Double expiryYears, double volatilityStrike) {
    public VarianceSwapQuote {
        Require.time(expiryDate, expiryYears, "expiry");
        Require.decimal(volatilityStrike, 0.001, Limits.VOLATILITY, "volatilityStrike");
    }
}
