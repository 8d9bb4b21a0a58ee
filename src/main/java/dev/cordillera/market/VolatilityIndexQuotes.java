package dev.cordillera.market;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The market in an asset's 30-day volatility index, such as the VIX.
 *
 * @param futures one for each expiry
 * @param quotes options on the index, with strikes and prices in index points and volatilities against the future of their expiry
 */
public record VolatilityIndexQuotes(
        List<VolatilityIndexFuture> futures, @Nullable List<Quote> quotes) {
    public VolatilityIndexQuotes {
        Require.size(futures, 1, Limits.CURVE_POINTS, "futures");
        Require.size(quotes, 0, Limits.QUOTES, "quotes");
    }

    /** Refuses an asset whose index, read at a time, is not the log contract of its martingale. */
    public static void requireNoCashDividends(Underlying asset, double years) {
        if (asset.forwards().displacement(years) > 0) {
            throw new UnsupportedCombination(
                    asset.pointer() + "/dividends",
                    "hold future cash, under which no model here prices a volatility index; give them as proportions, or as forwards");
        }
    }
}
