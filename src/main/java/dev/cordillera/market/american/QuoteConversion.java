package dev.cordillera.market.american;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.Require;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.localvolatility.ExpiryQuotes;
import dev.cordillera.market.localvolatility.QuoteBand;
import dev.cordillera.market.localvolatility.SurfaceFitter;
import dev.cordillera.market.localvolatility.SurfaceQuotes;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuotedExpiry;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.math.Execution;
import dev.cordillera.math.Thinning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An asset's American quotes, solved in the flat model, and the step that corrects them for the skew. The correction is a <em>skew gap</em> for
 * each quote, as {@link AmericanOption} defines it. All zeros give the flat model's conversion.
 */
final class QuoteConversion {
    /** Some expiry needs this many strikes before a surface knows anything of the skew. */
    static final int MIN_SKEW_STRIKES = 3;

    /**
     * The surface behind the premiums takes so many strikes of an expiry, with at least this half-spread in proportion to their volatility. A
     * premium feels only the broad skew. A closer fit would chase the step at the money that the flat model's bias leaves,
     * and take five times as long.
     */
    private static final int SURFACE_STRIKES = 24;

    private static final double MIN_RELATIVE_HALF_SPREAD = 0.01;

    /** It takes at most so many expiries, which is more than any exchange lists. */
    private static final int SURFACE_EXPIRIES = 100;

    private static final double SECONDS_PER_QUOTE = 2e-4;

    private final Underlying asset;
    private final List<Quote> quotes;
    private final Execution execution;
    private final List<AmericanExpiry> expiries;
    private final Map<Integer, ExcludedQuote> excluded = new HashMap<>();

    QuoteConversion(Underlying asset, List<Quote> quotes, Execution execution) {
        this.asset = asset;
        this.quotes = quotes;
        this.execution = execution;
        execution.expect(SECONDS_PER_QUOTE * quotes.size());
        List<QuotedExpiry> live = QuotedExpiry.live(asset, quotes);
        Require.that(
                live.size() <= Limits.CURVE_POINTS,
                asset.pointer() + "/quotes",
                "may have at most " + Limits.CURVE_POINTS + " expiries when any is American, had " + live.size()
                        + "; remove some");
        AmericanExpiry[] solved = new AmericanExpiry[live.size()];
        execution.forEach(solved.length, i -> solved[i] = solve(live.get(i)));
        expiries = List.of(solved);
        options()
                .forEach(option -> option.fault()
                        .ifPresent(reason -> excluded.put(
                                option.index(), new ExcludedQuote(option.index(), "NO_IMPLIED_VOLATILITY", reason))));
    }

    private AmericanExpiry solve(QuotedExpiry expiry) {
        return new AmericanExpiry(
                asset,
                expiry.years(),
                expiry.indices().stream()
                        .filter(i -> quotes.get(i).exercise() == ExerciseStyle.AMERICAN
                                && quotes.get(i).hasMarket())
                        .map(i -> new AmericanOption(i, quotes.get(i), asset, expiry.years()))
                        .toList(),
                execution);
    }

    private Stream<AmericanOption> options() {
        return expiries.stream().flatMap(expiry -> expiry.options().stream());
    }

    /** By index, the American quotes that have no European equivalent. */
    Map<Integer, ExcludedQuote> excluded() {
        return excluded;
    }

    /**
     * Every quote as a European one, in its place. One that has no equivalent has no bid; one that has expired or is crossed
     * keeps its numbers.
     */
    List<Quote> european(double[] skewGaps) {
        Quote[] european = quotes.toArray(Quote[]::new);
        options().forEach(option -> european[option.index()] = option.european(skewGaps[option.index()]));
        return List.of(european);
    }

    /** The skew gaps under the surface of some European equivalents; empty if they are too few for a skew, or give no surface. */
    Optional<double[]> skewGaps(List<Quote> european) {
        double[] skewGaps = new double[quotes.size()];
        if (options().noneMatch(option -> option.fault().isEmpty() && option.hasPremium())) {
            return Optional.of(skewGaps);
        }
        return surfaceQuotes(european).map(bands -> {
            SurfaceSmiles smiles =
                    new SurfaceSmiles(SurfaceFitter.fit(new SurfaceQuotes(bands, List.of()), execution), bands);
            execution.forEach(expiries.size(), i -> expiries.get(i).setSkewGaps(smiles, skewGaps, execution));
            return skewGaps;
        });
    }

    private Optional<List<ExpiryQuotes>> surfaceQuotes(List<Quote> european) {
        try {
            List<ExpiryQuotes> all =
                    AssetSurface.expiries(asset, AssetSurface.resolvable(QuoteSheet.of(asset, european, excluded)));
            return all.stream().anyMatch(expiry -> expiry.bands().size() >= MIN_SKEW_STRIKES)
                    ? Optional.of(Thinning.evenly(all, SURFACE_EXPIRIES).stream()
                            .map(QuoteConversion::smoothed)
                            .toList())
                    : Optional.empty();
        } catch (InvalidInput | MissingMarketData noSurface) {
            return Optional.empty();
        }
    }

    private static ExpiryQuotes smoothed(ExpiryQuotes expiry) {
        return new ExpiryQuotes(
                expiry.time(),
                Thinning.evenly(expiry.bands(), SURFACE_STRIKES).stream()
                        .map(band -> new QuoteBand(
                                band.k(),
                                band.middle(),
                                Math.min(band.low(), (1 - MIN_RELATIVE_HALF_SPREAD) * band.middle()),
                                Math.max(band.high(), (1 + MIN_RELATIVE_HALF_SPREAD) * band.middle())))
                        .toList());
    }

    /** By expiry, the largest size of something among its quotes out of the money, which are the ones that fits use. */
    NavigableMap<Double, Double> largest(ToDoubleFunction<AmericanOption> size) {
        return options()
                .filter(option -> option.fault().isEmpty() && !option.inTheMoney())
                .collect(Collectors.toMap(
                        AmericanOption::years,
                        option -> Math.abs(size.applyAsDouble(option)),
                        Math::max,
                        TreeMap::new));
    }
}
