package dev.cordillera.market.american;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.math.Execution;
import dev.cordillera.math.LeastRecentlyUsedCache;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * An asset's quotes with each American one replaced by the European option of the same side. Whatever reads quotes reads these.
 *
 * <p>The flat model gives the first equivalents. A surface is fitted to them, its own early-exercise premiums give the next, and so on
 * until they settle. They describe the asset as it was quoted, so bumps and scenarios move European volatilities.
 */
public final class EuropeanEquivalents {
    /** The surfaces fitted at most. Each leaves about a fifth of the change before it. */
    private static final int MAX_SKEW_PASSES = 4;

    /** The equivalents have settled once a pass moves no volatility by more than this, which leaves about two basis points. */
    private static final double SETTLED_VOLATILITY = 1e-3;

    /** An equity skew moves a premium by up to about this share of itself. */
    private static final double SKEW_SHARE = 0.4;

    private static final LeastRecentlyUsedCache<AmericanMarket, EuropeanEquivalents> CACHE = AmericanMarket.cache();

    private final List<Quote> quotes;
    private final Map<Integer, ExcludedQuote> excluded;
    private final ConversionDoubts doubts;

    private EuropeanEquivalents(List<Quote> quotes, Map<Integer, ExcludedQuote> excluded, ConversionDoubts doubts) {
        this.quotes = quotes;
        this.excluded = excluded;
        this.doubts = doubts;
    }

    /** Converts the quotes of {@code asset.asQuoted()}, once for all its moves and for any asset with the same content. */
    public static EuropeanEquivalents of(Underlying asset, Execution execution) {
        return asset.softlyCached(EuropeanEquivalents.class, quoted -> {
            List<Quote> quotes = Objects.requireNonNullElse(quoted.asset().quotes(), List.of());
            return quoted.asset().hasAmericanQuotes()
                    ? CACHE.get(AmericanMarket.of(quoted, quotes), () -> convert(quoted, quotes, execution))
                    : new EuropeanEquivalents(quotes, Map.of(), ConversionDoubts.NONE);
        });
    }

    /** What the conversion leaves open in the expiries that a trade on an asset reads, given when it ends. */
    public static List<Warning> warnings(Underlying asset, double endYears, Execution execution) {
        return of(asset, execution).doubts.warnings(asset, endYears);
    }

    /** In the order of the request. An American quote that is excluded has no bid. */
    public List<Quote> quotes() {
        return quotes;
    }

    /** By index, the American quotes that have no equivalent. */
    public Map<Integer, ExcludedQuote> excluded() {
        return excluded;
    }

    private static EuropeanEquivalents convert(Underlying asset, List<Quote> quotes, Execution execution) {
        QuoteConversion conversion = new QuoteConversion(asset, quotes, execution);
        double[] skewGaps = new double[quotes.size()];
        List<Quote> european = conversion.european(skewGaps);
        NavigableMap<Double, Double> doubts = conversion.largest(option -> SKEW_SHARE * option.premiumVolatility());
        boolean skewed = false;
        for (int pass = 0; pass < MAX_SKEW_PASSES; pass++) {
            double[] before = skewGaps;
            double[] after = conversion.skewGaps(european).orElse(null);
            if (after == null) {
                break;
            }
            skewed = true;
            skewGaps = after;
            european = conversion.european(after);
            ToDoubleFunction<AmericanOption> move =
                    option -> option.volatility() * Math.abs(after[option.index()] - before[option.index()]);
            doubts = conversion.largest(option ->
                    Math.max(option.volatility() * Math.abs(after[option.index()]), move.applyAsDouble(option)));
            if (conversion.largest(move).values().stream().allMatch(each -> each < SETTLED_VOLATILITY)) {
                break;
            }
        }
        return new EuropeanEquivalents(
                european,
                Map.copyOf(conversion.excluded()),
                ConversionDoubts.of(asset, quotes, european, doubts, skewed));
    }
}
