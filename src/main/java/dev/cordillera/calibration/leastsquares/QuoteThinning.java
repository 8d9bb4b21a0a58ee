package dev.cordillera.calibration.leastsquares;

import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Reduces a large set of quotes to a smaller one with nearly the same best fit. Each group of adjacent expiries, and of
 * adjacent strikes, is replaced by its middle member, which takes the group's total weight.
 */
public final class QuoteThinning {
    private QuoteThinning() {}

    static QuoteSheet of(QuoteSheet sheet, int maxExpiries, int maxStrikes) {
        List<QuoteSlice> slices = thin(sheet.slices(), maxExpiries, QuoteThinning::weight, (slice, total) -> {
            double scale = total / weight(slice);
            List<ResolvedQuote> quotes = thin(
                    slice.quotes(), maxStrikes, ResolvedQuote::weight, (quote, sum) -> quote.withWeight(sum * scale));
            return new QuoteSlice(slice.years(), slice.forward(), slice.discountFactor(), quotes);
        });
        return new QuoteSheet(slices, sheet.excluded());
    }

    /** The expiries that have any weight. */
    public static List<QuoteSlice> weightedExpiries(QuoteSheet sheet) {
        return sheet.slices().stream().filter(slice -> weight(slice) > 0).toList();
    }

    private static double weight(QuoteSlice slice) {
        return slice.quotes().stream().mapToDouble(ResolvedQuote::weight).sum();
    }

    private static <T> List<T> thin(
            List<T> all, int maxSize, ToDoubleFunction<T> weight, BiFunction<T, Double, T> withWeight) {
        List<T> items =
                all.stream().filter(item -> weight.applyAsDouble(item) > 0).toList();
        int groups = Math.min(maxSize, items.size());
        List<T> kept = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            List<T> neighbours = items.subList(group * items.size() / groups, (group + 1) * items.size() / groups);
            double total = neighbours.stream().mapToDouble(weight).sum();
            kept.add(withWeight.apply(neighbours.get(neighbours.size() / 2), total));
        }
        return kept;
    }
}
