package dev.cordillera.calibration.volatilityindex;

import dev.cordillera.contract.vix.VolatilityIndexPayoff;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.Asset;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.VolatilityIndexFuture;
import dev.cordillera.market.VolatilityIndexQuotes;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * An asset's VIX futures with the usable options on each, all in index points.
 *
 * <p>No model here has the steep smile of VIX options, so by default only those near the money carry weight, and expiries
 * weigh equally. If any usable option carries a weight, the request's weights are used, as for other quotes.
 *
 * @param expiries earliest first
 * @param excluded the other options
 */
public record VolatilityIndexSheet(List<IndexExpiry> expiries, List<ExcludedQuote> excluded) {
    public static final VolatilityIndexSheet EMPTY = new VolatilityIndexSheet(List.of(), List.of());

    /** Index points in a volatility of 1. */
    public static final double POINTS = 100;

    /** A strike is near the money within this fraction of the future, and so is the nearest to it. */
    private static final double NEAR_THE_MONEY = 0.1;

    /**
     * One future and its options.
     *
     * @param index the future's place in the request
     * @param slice its forward is the future; it may hold no option
     */
    public record IndexExpiry(int index, QuoteSlice slice) {
        public double years() {
            return slice.years();
        }

        /** The end of the window whose variance the index will imply. */
        public double endYears() {
            return slice.years() + VolatilityIndexPayoff.WINDOW_YEARS;
        }

        IndexExpiry withQuotes(List<ResolvedQuote> quotes) {
            return new IndexExpiry(
                    index, new QuoteSlice(slice.years(), slice.forward(), slice.discountFactor(), quotes));
        }
    }

    /** Refuses a future that has expired or repeats another, and a live option without a future. */
    public static VolatilityIndexSheet of(Underlying asset) {
        VolatilityIndexQuotes given = asset.asset().volatilityIndex();
        if (given == null) {
            return EMPTY;
        }
        List<IndexExpiry> futures = futures(asset, given.futures());
        List<Quote> quotes = Objects.requireNonNullElse(given.quotes(), List.of());
        if (quotes.isEmpty()) {
            return new VolatilityIndexSheet(futures, List.of());
        }
        for (int i = 0; i < quotes.size(); i++) {
            Require.that(
                    quotes.get(i).exercise() != ExerciseStyle.AMERICAN,
                    pointer(asset) + "/quotes/" + i + "/exercise",
                    "must be EUROPEAN, as options on a volatility index are; leave it out");
        }
        requireFutures(asset, quotes, futures);
        List<ForwardPoint> forwards = futures.stream()
                .map(future ->
                        new ForwardPoint(null, future.years(), future.slice().forward(), null))
                .toList();
        Asset index = Asset.quoted("the volatility index", forwards.get(0).forward(), null, forwards, quotes);
        QuoteSheet options = weighted(QuoteSheet.of(asset.related(index, pointer(asset))), quotes);
        return new VolatilityIndexSheet(
                futures.stream()
                        .map(future -> future.withQuotes(options.slices().stream()
                                .filter(slice -> YearFractions.same(slice.years(), future.years()))
                                .flatMap(slice -> slice.quotes().stream())
                                .toList()))
                        .toList(),
                options.excluded());
    }

    private static List<IndexExpiry> futures(Underlying asset, List<VolatilityIndexFuture> given) {
        NavigableMap<Double, IndexExpiry> futures = new TreeMap<>();
        for (int i = 0; i < given.size(); i++) {
            VolatilityIndexFuture future = given.get(i);
            String stem = pointer(asset) + "/futures/" + i + "/expiry";
            String pointer = stem + (future.expiryDate() == null ? "Years" : "Date");
            double years = asset.axis().years(future.expiryDate(), future.expiryYears(), stem);
            Require.that(YearFractions.future(years), pointer, "must be after the valuation date; remove the future");
            Require.that(
                    futures.subMap(years - YearFractions.TOLERANCE, true, years + YearFractions.TOLERANCE, true)
                            .isEmpty(),
                    pointer,
                    "is the expiry of an earlier future in the list; keep one");
            futures.put(
                    years,
                    new IndexExpiry(i, new QuoteSlice(years, future.price(), asset.discountFactor(years), List.of())));
        }
        return List.copyOf(futures.values());
    }

    private static void requireFutures(Underlying asset, List<Quote> quotes, List<IndexExpiry> futures) {
        double[] expiries = futures.stream().mapToDouble(IndexExpiry::years).toArray();
        for (int i = 0; i < quotes.size(); i++) {
            Quote quote = quotes.get(i);
            String at = pointer(asset) + "/quotes/" + i;
            Require.that(
                    quote.settlement() == null,
                    at + "/settlement",
                    "does not apply to a VIX option, which expires with its future; leave it out");
            double years = asset.axis().expiryYears(quote, at);
            if (YearFractions.future(years)
                    && Arrays.stream(expiries).noneMatch(each -> YearFractions.same(each, years))) {
                throw new MissingMarketData(
                        at + (quote.expiryDate() == null ? "/expiryYears" : "/expiryDate"),
                        "no future expires at " + asset.axis().describe(years)
                                + ", and a VIX option is quoted against its future; add that to futures, or remove the option");
            }
        }
    }

    private static QuoteSheet weighted(QuoteSheet options, List<Quote> quotes) {
        if (options.slices().stream()
                .flatMap(slice -> slice.quotes().stream())
                .anyMatch(quote -> quotes.get(quote.index()).weight() != null)) {
            return options;
        }
        Map<Integer, Double> weights = new HashMap<>();
        for (QuoteSlice slice : options.slices()) {
            ToDoubleFunction<ResolvedQuote> distance = quote -> Math.abs(quote.strike() / slice.forward() - 1);
            double reach = Math.max(
                    NEAR_THE_MONEY,
                    slice.quotes().stream().mapToDouble(distance).min().orElseThrow());
            List<ResolvedQuote> near = slice.quotes().stream()
                    .filter(quote -> distance.applyAsDouble(quote) <= reach)
                    .toList();
            near.forEach(quote -> weights.put(quote.index(), 1.0 / near.size()));
        }
        return options.reweighted((slice, quote) -> weights.getOrDefault(quote.index(), 0.0));
    }

    private static String pointer(Underlying asset) {
        return asset.pointer() + "/volatilityIndex";
    }

    public boolean isEmpty() {
        return expiries.isEmpty();
    }

    /** The futures, and the options with a positive weight. */
    public long weightedQuoteCount() {
        return expiries.size() + options().filter(quote -> quote.weight() > 0).count();
    }

    private Stream<ResolvedQuote> options() {
        return expiries.stream().flatMap(expiry -> expiry.slice().quotes().stream());
    }

    public void requireWithinLimits(Underlying asset) {
        requireAtMost(expiries.size(), Limits.FIT_INDEX_FUTURES, pointer(asset) + "/futures");
        requireAtMost(options().count(), Limits.FIT_INDEX_OPTIONS, pointer(asset) + "/quotes");
    }

    private static void requireAtMost(long count, int limit, String pointer) {
        if (count > limit) {
            throw new WorkLimitExceeded(pointer, "a fit takes at most " + limit + ", was " + count + "; remove some");
        }
    }
}
