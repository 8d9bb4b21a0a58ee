package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One published close. Give fixingDate or fixingYears.
 *
 * @param fixingDate when it was observed, as a date
 * @param fixingYears when it was observed, in years (ACT/365F) from the valuation date; negative in the past
 * @param price the close, in currency, not adjusted for later splits
 */
public record Fixing(
        @Nullable LocalDate fixingDate, @Nullable Double fixingYears, double price) {
    public Fixing {
        Require.time(fixingDate, fixingYears, "fixing");
        Require.price(price, "price");
    }
}
