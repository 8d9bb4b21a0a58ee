package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;

/**
 * A cash dividend that has gone ex.
 *
 * @param exDate first day the stock traded without it; not after the valuation date
 * @param amount cash per share, in currency, not adjusted for later splits
 */
public record Dividend(LocalDate exDate, double amount) {
    public Dividend {
        Require.between(amount, 0, 1e15, "amount");
    }
}
