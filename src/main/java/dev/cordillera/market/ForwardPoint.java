package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One forward price. Give expiryDate or expiryYears.
 *
 * @param expiryDate delivery, as a date
 * @param expiryYears delivery, in years (ACT/365F) from the valuation date
 * @param forward forward price, in currency
 */
public record ForwardPoint(
        @Nullable LocalDate expiryDate, @Nullable Double expiryYears, double forward) {
    public ForwardPoint {
        Require.time(expiryDate, expiryYears, "expiry");
        Require.price(forward, "forward");
    }
}
