package dev.cordillera.contract.vix;

import dev.cordillera.market.OptionType;
import dev.cordillera.market.YearFractions;
import dev.cordillera.payoff.ForwardVariancePayoff;
import org.jspecify.annotations.Nullable;

/**
 * A future or an option on the index, {@code 100 sqrt(L / WINDOW_YEARS)}, where L is the variance that the log contract
 * implies over the window.
 *
 * @param type absent for a future
 * @param strike in index points
 */
public record VolatilityIndexPayoff(@Nullable OptionType type, double expiry, double strike)
        implements ForwardVariancePayoff {
    /** Thirty calendar days, whatever the model's clock. */
    public static final double WINDOW_YEARS = 30 / YearFractions.DAYS_PER_YEAR;

    /** The index over the root of L. */
    public static final double POINTS_PER_DEVIATION = 100 / Math.sqrt(WINDOW_YEARS);

    @Override
    public double windowEnd() {
        return expiry + WINDOW_YEARS;
    }

    /** The payment at a level of the index. */
    public double pay(double level) {
        return type == null ? level - strike : type.payoff(level, strike);
    }
}
