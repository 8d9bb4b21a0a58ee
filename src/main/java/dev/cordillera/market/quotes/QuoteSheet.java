package dev.cordillera.market.quotes;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.market.Quote;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.american.EuropeanEquivalents;
import dev.cordillera.math.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;

/**
 * An asset's option quotes before any bump or scenario, grouped by expiry.
 *
 * <p>American quotes are first turned into {@link EuropeanEquivalents}. A bid and an ask are replaced by their mid. An
 * in-the-money option is converted to the out-of-the-money one by put-call parity. Of several usable quotes at one expiry
 * and strike, one is kept: the first that is not in the money, or else the first. Quotes are not compared across strikes, so
 * one that only breaks convexity stays.
 *
 * <p>By default every expiry has the same total weight, divided equally among its quotes. If any usable quote carries a
 * weight, the request's weights are used, and a quote without one has weight 1.
 *
 * @param slices at least one, earliest first
 * @param excluded in the order of the request
 */
public record QuoteSheet(List<QuoteSlice> slices, List<ExcludedQuote> excluded) {
    /** Resolves the quotes of {@code asset.asQuoted()}, and refuses an asset with none that is usable. */
    public static QuoteSheet of(Underlying asset, Execution execution) {
        EuropeanEquivalents european = EuropeanEquivalents.of(asset, execution);
        return of(asset, european.quotes(), european.excluded());
    }

    /** The same with no deadline, for quotes that are European or have been read before. */
    public static QuoteSheet of(Underlying asset) {
        return of(asset, Execution.SERIAL);
    }

    /** The sheet of some European quotes on an asset, without those that are already excluded. */
    public static QuoteSheet of(Underlying asset, List<Quote> quotes, Map<Integer, ExcludedQuote> unconverted) {
        String pointer = asset.pointer() + "/quotes";
        if (quotes.isEmpty()) {
            throw new MissingMarketData(
                    pointer, asset.name() + " has no option quotes, which this model needs; add them");
        }
        QuoteFilter filter = new QuoteFilter(asset.asQuoted(), quotes, unconverted);
        List<QuoteSlice> slices = filter.slices();
        List<ExcludedQuote> excluded = filter.excluded().stream()
                .sorted(Comparator.comparingInt(ExcludedQuote::index))
                .toList();
        if (slices.isEmpty()) {
            throw new MissingMarketData(
                    pointer,
                    "none of the quotes of " + asset.name() + " is usable (the first: "
                            + excluded.get(0).reason() + "); add live quotes");
        }
        boolean weighted = slices.stream()
                .flatMap(slice -> slice.quotes().stream())
                .anyMatch(quote -> quotes.get(quote.index()).weight() != null);
        return new QuoteSheet(slices, excluded)
                .reweighted((slice, quote) -> weighted ? quote.weight() : 1.0 / slice.size());
    }

    /** The number of usable quotes. */
    public int size() {
        return slices.stream().mapToInt(QuoteSlice::size).sum();
    }

    /** What a shift adds to each quote's volatility, by expiry and then strike. */
    public double[] shifts(Underlying asset, QuoteShift shift) {
        return slices.stream()
                .flatMapToDouble(slice -> Arrays.stream(slice.shifts(asset, shift)))
                .toArray();
    }

    public QuoteSlice first() {
        return slices.get(0);
    }

    public QuoteSlice last() {
        return slices.get(slices.size() - 1);
    }

    /** The same prices, with expiries and volatilities in model years. Two expiries may then be equal. */
    public QuoteSheet onClock(TradingClock clock) {
        return clock.isCalendar()
                ? this
                : new QuoteSheet(
                        slices.stream().map(slice -> slice.onClock(clock)).toList(), excluded);
    }

    /** The same quotes with other relative weights, which are scaled to sum to 1. */
    public QuoteSheet reweighted(ToDoubleBiFunction<QuoteSlice, ResolvedQuote> weight) {
        double total = 0;
        for (QuoteSlice slice : slices) {
            for (ResolvedQuote quote : slice.quotes()) {
                total += weight.applyAsDouble(slice, quote);
            }
        }
        double divisor = total > 0 ? total : 1;
        List<QuoteSlice> scaled = new ArrayList<>();
        for (QuoteSlice slice : slices) {
            List<ResolvedQuote> quotes = slice.quotes().stream()
                    .map(quote -> quote.withWeight(weight.applyAsDouble(slice, quote) / divisor))
                    .toList();
            scaled.add(new QuoteSlice(slice.years(), slice.forward(), slice.discountFactor(), quotes));
        }
        return new QuoteSheet(List.copyOf(scaled), excluded);
    }
}
