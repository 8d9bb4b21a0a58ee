package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A dividend, past or future. When it goes ex the price falls from S to {@code S (1 - proportion) - amount}. Give exDate or
 * exYears; and amount, proportion or both.
 *
 * @param exDate first day the stock trades without it
 * @param exYears the same, in years (ACT/365F) from the valuation date
 * @param amount cash per share, in the asset's currency, not adjusted for later splits; default 0
 * @param proportion share of the price, as a decimal; default 0
 */
public record Dividend(
        @Nullable LocalDate exDate,
        @Nullable Double exYears,
        @Nullable Double amount,
        @Nullable Double proportion) {
    /** The largest share of the price that may be paid at one time. */
    public static final double MAX_PROPORTION = 0.99;

    public Dividend {
        Require.time(exDate, exYears, "ex");
        Require.that(amount != null || proportion != null, "amount", "give amount, proportion or both");
        Require.between(amount, 0, 1e15, "amount");
        Require.decimal(proportion, 0, MAX_PROPORTION, "proportion");
    }
}
