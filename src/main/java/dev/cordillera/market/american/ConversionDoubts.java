package dev.cordillera.market.american;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuotedExpiry;
import dev.cordillera.math.Normal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;

/**
 * What American quotes leave open about their European equivalents. Models with one surface have different early-exercise premiums: local
 * volatility's differ from the flat model's by the whole correction for the skew, and Heston's hardly at all. So that correction is the doubt.
 *
 * @param volatilities by expiry, the largest doubt in a volatility
 * @param skewed whether a surface corrected the premiums; if not, the doubts are a share of them
 * @param disagreement where calls and puts do not agree with the forward, in words that follow "the quotes"
 */
record ConversionDoubts(NavigableMap<Double, Double> volatilities, boolean skewed, Optional<String> disagreement) {
    static final ConversionDoubts NONE = new ConversionDoubts(Collections.emptyNavigableMap(), true, Optional.empty());

    /** A doubt in a volatility is worth a warning from this size, which is within the spread of a liquid option. */
    private static final double DOUBTFUL_VOLATILITY = 1e-3;

    /** The volatilities of a call and a put at one strike disagree once they are this far apart, beyond their spreads and their doubt. */
    private static final double DISAGREEING_VOLATILITY = 0.005;

    static ConversionDoubts of(
            Underlying asset,
            List<Quote> quotes,
            List<Quote> european,
            NavigableMap<Double, Double> volatilities,
            boolean skewed) {
        return new ConversionDoubts(
                volatilities,
                skewed,
                QuotedExpiry.live(asset, quotes).stream()
                        .flatMap(
                                expiry -> disagreement(
                                        asset, expiry, quotes, european, volatilities.getOrDefault(expiry.years(), 0.0))
                                        .stream())
                        .findFirst());
    }

    /** Whether the converted calls and puts near the money miss put-call parity. */
    private static Optional<String> disagreement(
            Underlying asset, QuotedExpiry expiry, List<Quote> quotes, List<Quote> european, double doubt) {
        double years = expiry.years();
        double discountFactor = asset.discountFactor(years);
        double forward = asset.forward(years);
        List<CallPutStrike> strikes = CallPutStrike.nearTheMoney(european, expiry.indices()).stream()
                .filter(strike -> strike.isAmerican(quotes))
                .toList();
        double miss = Math.abs(
                CallPutStrike.forward(strikes, european, discountFactor).orElse(forward) - forward);
        double spread = strikes.stream()
                .mapToDouble(strike -> strike.halfSpread(european))
                .max()
                .orElse(0);
        double vega = forward * Math.sqrt(years) * Normal.density(0);
        return miss > spread / discountFactor + (DISAGREEING_VOLATILITY + doubt) * vega
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "have American calls and puts whose volatilities differ by about %.1f points at %s, where the market's forward is %s",
                        100 * miss / vega,
                        asset.axis().describe(years),
                        Require.text(forward)))
                : Optional.empty();
    }

    /** A trade reads the expiries up to the first that is not before its end. */
    List<Warning> warnings(Underlying asset, double endYears) {
        String pointer = asset.pointer() + "/quotes ";
        List<Warning> warnings = new ArrayList<>();
        String cure = ". Check the spot, the rate and the dividends, or "
                + (asset.hasSolvedForwards()
                        ? "give a dividendYield or forwards"
                        : "leave out dividendYield and forwards to have the borrow solved for");
        disagreement.ifPresent(text -> warnings.add(Warning.suspectData(pointer + text + cure)));
        warnings.addAll(asset.forwardWarnings());
        double last = Objects.requireNonNullElse(volatilities.ceilingKey(endYears - YearFractions.TOLERANCE), endYears);
        volatilities.headMap(last, true).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(worst -> worst.getValue() >= DOUBTFUL_VOLATILITY)
                .ifPresent(worst -> warnings.add(new Warning(
                        "EXERCISE_PREMIUM_UNCERTAIN",
                        String.format(
                                Locale.ROOT,
                                "%sare American, and %s. Their European volatilities at %s may be off by up to %.2f points, which errorEstimate leaves out",
                                pointer,
                                skewed
                                        ? "their early-exercise premiums are local volatility's, which other models of the same surface do not share"
                                        : "give no surface, which needs " + QuoteConversion.MIN_SKEW_STRIKES
                                                + " strikes at some expiry, so their early-exercise premiums ignore the skew",
                                asset.asQuoted().axis().describe(worst.getKey()),
                                100 * worst.getValue()))));
        return warnings;
    }
}
