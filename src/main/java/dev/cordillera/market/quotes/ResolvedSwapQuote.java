package dev.cordillera.market.quotes;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.VarianceSwapQuote;
import dev.cordillera.market.YearFractions;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * One of an asset's {@code varianceSwapQuotes}.
 *
 * @param pointer to it in the request
 * @param years its end, in calendar years
 * @param time the same on the trading clock
 * @param variance its total variance, not annualised
 */
public record ResolvedSwapQuote(String pointer, double years, double time, double variance) {

    /** Earliest first. Refuses a mark that has expired, or that ends with another. */
    public static List<ResolvedSwapQuote> allOf(Underlying asset) {
        List<VarianceSwapQuote> quotes =
                Objects.requireNonNullElse(asset.asset().varianceSwapQuotes(), List.of());
        if (!quotes.isEmpty() && asset.forwards().paysCash()) {
            throw new UnsupportedCombination(
                    asset.pointer() + "/varianceSwapQuotes",
                    "cannot be fitted beside future cash dividends, under which a swap is no longer the log contract;"
                            + " remove the marks, or give the dividends as proportions");
        }
        NavigableMap<Double, ResolvedSwapQuote> marks = new TreeMap<>();
        for (int i = 0; i < quotes.size(); i++) {
            VarianceSwapQuote quote = quotes.get(i);
            String pointer = asset.pointer() + "/varianceSwapQuotes/" + i;
            String expiry = pointer + (quote.expiryDate() == null ? "/expiryYears" : "/expiryDate");
            double years = asset.axis().years(quote.expiryDate(), quote.expiryYears(), pointer + "/expiry");
            double time = asset.axis().clock().at(Math.max(years, 0));
            Require.that(
                    YearFractions.future(time),
                    expiry,
                    "leaves no trading time after the valuation date; remove the mark");
            Require.that(
                    marks.subMap(time - YearFractions.TOLERANCE, time + YearFractions.TOLERANCE)
                            .isEmpty(),
                    expiry,
                    "is the same trading time as another mark's; keep one");
            marks.put(
                    time,
                    new ResolvedSwapQuote(
                            pointer, years, time, quote.volatilityStrike() * quote.volatilityStrike() * years));
        }
        return List.copyOf(marks.values());
    }
}
