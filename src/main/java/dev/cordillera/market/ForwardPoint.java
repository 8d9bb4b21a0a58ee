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
 * @param settlement with expiryDate: AM delivers at the open, 6.5 hours before the close; default PM, the close
 */
public record ForwardPoint(
        @Nullable LocalDate expiryDate,
        @Nullable Double expiryYears,
        double forward,
        @Nullable SettlementTime settlement) {
    public ForwardPoint {
        Require.time(expiryDate, expiryYears, "expiry");
        SettlementTime.requireDate(settlement, expiryDate);
        Require.price(forward, "forward");
    }
}
