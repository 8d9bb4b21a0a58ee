package dev.cordillera.calibration;

import dev.cordillera.market.QuoteSheet;
import dev.cordillera.market.QuoteSlice;
import dev.cordillera.market.ResolvedQuote;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** A smaller sheet with nearly the same best fit: runs of neighbours give their weight to the one in their middle. */
final class Thinning {
    private Thinning() {}

    static QuoteSheet of(QuoteSheet sheet, int mostExpiries, int mostStrikes) {
        List<QuoteSlice> slices = thin(sheet.slices(), mostExpiries, Thinning::weight, (slice, total) -> {
            double scale = total / weight(slice);
            List<ResolvedQuote> quotes = thin(
                    slice.quotes(), mostStrikes, ResolvedQuote::weight, (quote, sum) -> quote.weighing(sum * scale));
            return new QuoteSlice(slice.years(), slice.forward(), slice.discountFactor(), quotes);
        });
        return new QuoteSheet(slices, sheet.excluded());
    }

    /** The expiries that have any weight. */
    static List<QuoteSlice> weighed(QuoteSheet sheet) {
        return sheet.slices().stream().filter(slice -> weight(slice) > 0).toList();
    }

    private static double weight(QuoteSlice slice) {
        return slice.quotes().stream().mapToDouble(ResolvedQuote::weight).sum();
    }

    private static <T> List<T> thin(
            List<T> all, int most, ToDoubleFunction<T> weight, BiFunction<T, Double, T> weighing) {
        List<T> items =
                all.stream().filter(item -> weight.applyAsDouble(item) > 0).toList();
        int runs = Math.min(most, items.size());
        List<T> kept = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            List<T> neighbours = items.subList(run * items.size() / runs, (run + 1) * items.size() / runs);
            double total = neighbours.stream().mapToDouble(weight).sum();
            kept.add(weighing.apply(neighbours.get(neighbours.size() / 2), total));
        }
        return kept;
    }
}
