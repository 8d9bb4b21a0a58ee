package dev.cordillera.market;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One VIX future. Give expiryDate or expiryYears.
 *
 * @param expiryDate final settlement, as a date
 * @param expiryYears final settlement, in years (ACT/365F) from the valuation date
 * @param price in index points, as listed: 20 is a volatility of 20%; at least 1
 */
public record VolatilityIndexFuture(
        @Nullable LocalDate expiryDate, @Nullable Double expiryYears, double price) {
    public VolatilityIndexFuture {
        Require.time(expiryDate, expiryYears, "expiry");
        Require.between(price, 1, Limits.INDEX_POINTS, "price");
    }
}
