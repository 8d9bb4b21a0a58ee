package dev.cordillera.market.american;

import java.util.ArrayList;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.math.Execution;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.math.LeastRecentlyUsedCache;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import dev.cordillera.math.Normal;
import java.util.Objects;
import java.util.Optional;
import dev.cordillera.market.Quote;
import dev.cordillera.market.quotes.QuotedExpiry;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.failure.Warning;

/**
 * An asset's quotes with each American one replaced by the European option of the same side. Whatever reads quotes reads these.
 *
 * <p>The flat model gives the first equivalents. A surface is fitted to them, its own early-exercise premiums give the next, and so on
 * until they settle. They describe the asset as it was quoted, so bumps and scenarios move European volatilities.
 *
 * @param quotes in the order of the request; an American quote that is excluded has no bid
 * @param excluded by index, the American quotes that have no equivalent
 * @param doubts what the conversion leaves open, each with a message that follows the pointer to the quotes
 */
public record EuropeanEquivalents(List<Quote> quotes, Map<Integer, ExcludedQuote> excluded, List<Warning> doubts) {
    /** The surfaces fitted at most. Each leaves about a fifth of the bias before it. */
    private static final int MAX_SKEW_PASSES = 4;

    /** The equivalents have settled once a pass moves no volatility by more than this. */
    private static final double SETTLED_VOLATILITY = 3e-4;

    /** A doubt in a volatility is worth a warning from this size. */
    private static final double DOUBTFUL_VOLATILITY = 1e-3;

    /** An equity skew moves a premium by up to about this share of itself. */
    private static final double SKEW_SHARE = 0.5;

    /** The volatilities of a call and a put at one strike disagree once they are this far apart, beyond their spreads. */
    private static final double DISAGREEING_VOLATILITY = 0.005;

    private static final LeastRecentlyUsedCache<AmericanMarket, EuropeanEquivalents> CACHE = AmericanMarket.cache();

    /** Converts the quotes of {@code asset.asQuoted()}, once for all its moves and for any asset with the same content. */
    public static EuropeanEquivalents of(Underlying asset, Execution execution) {
        return asset.softlyCached(EuropeanEquivalents.class, quoted -> {
            List<Quote> quotes = Objects.requireNonNullElse(quoted.asset().quotes(), List.of());
            return quotes.stream().noneMatch(quote -> quote.exercise() == ExerciseStyle.AMERICAN)
                    ? new EuropeanEquivalents(quotes, Map.of(), List.of())
                    : CACHE.get(AmericanMarket.of(quoted, quotes), () -> convert(quoted, quotes, execution));
        });
    }

    /** What the conversion leaves open for an asset. */
    public static List<Warning> warnings(Underlying asset, Execution execution) {
        return of(asset, execution).doubts.stream()
                .map(doubt -> new Warning(doubt.code(), asset.pointer() + "/quotes " + doubt.message()))
                .toList();
    }

    private static EuropeanEquivalents convert(Underlying asset, List<Quote> quotes, Execution execution) {
        QuoteConversion conversion = new QuoteConversion(asset, quotes, execution);
        double[] skewGaps = new double[quotes.size()];
        List<Quote> european = conversion.european(skewGaps);
        List<Warning> doubts = new ArrayList<>();
        double move = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MAX_SKEW_PASSES && move > SETTLED_VOLATILITY; pass++) {
            Optional<double[]> next = conversion.skewGaps(european);
            if (next.isEmpty()) {
                break;
            }
            move = conversion.largestMove(skewGaps, next.get());
            skewGaps = next.get();
            european = conversion.european(skewGaps);
        }
        if (Double.isInfinite(move)) {
            doubt(SKEW_SHARE * conversion.largestPremium(), "give no surface, which needs " + QuoteConversion.MIN_SKEW_STRIKES
                    + " strikes at some expiry, so their early-exercise premiums ignore the skew", "add strikes").ifPresent(doubts::add);
        } else {
            doubt(move, "have early-exercise premiums that did not settle under their surface", "remove stale quotes, and check the forwards and dividends")
                    .ifPresent(doubts::add);
        }
        disagreement(asset, quotes, european).ifPresent(doubts::add);
        return new EuropeanEquivalents(european, Map.copyOf(conversion.excluded()), List.copyOf(doubts));
    }

    private static Optional<Warning> doubt(double volatility, String cause, String cure) {
        return volatility < DOUBTFUL_VOLATILITY
                ? Optional.empty()
                : Optional.of(Warning.approximation(String.format(
                        Locale.ROOT,
                        "are American and %s. Their volatilities may be off by %.2f points, which errorEstimate leaves out; %s",
                        cause, 100 * volatility, cure)));
    }

    /** Names the first expiry at which the converted calls and puts near the money miss put-call parity. */
    private static Optional<Warning> disagreement(Underlying asset, List<Quote> quotes, List<Quote> european) {
        for (QuotedExpiry expiry : QuotedExpiry.live(asset, quotes)) {
            double years = expiry.years();
            double discountFactor = asset.discountFactor(years);
            double forward = asset.forward(years);
            List<CallPutStrike> strikes = CallPutStrike.nearTheMoney(european, expiry.indices()).stream()
                    .filter(strike -> strike.isAmerican(quotes))
                    .toList();
            double implied = CallPutStrike.forward(strikes, european, discountFactor).orElse(forward);
            double spread = strikes.stream().mapToDouble(strike -> strike.halfSpread(european)).max().orElse(0);
            double vega = forward * Math.sqrt(years) * Normal.density(0);
            if (Math.abs(implied - forward) > spread / discountFactor + DISAGREEING_VOLATILITY * vega) {
                return Optional.of(Warning.suspectData(String.format(
                        Locale.ROOT,
                        "have American calls and puts whose volatilities differ by about %.1f points at %s, where the market's forward is %s."
                                + " Check the spot, the rate and the dividends, or leave out dividendYield and forwards to have the borrow solved for",
                        100 * Math.abs(implied - forward) / vega, asset.axis().describe(years), Require.text(forward))));
            }
        }
        return Optional.empty();
    }
}
