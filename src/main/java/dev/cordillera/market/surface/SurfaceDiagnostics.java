package dev.cordillera.market.surface;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.Black;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.localvolatility.ExpiryQuotes;
import dev.cordillera.market.localvolatility.QuoteBand;
import dev.cordillera.market.localvolatility.SwapMark;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.market.quotes.FitQuality;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.market.quotes.SpreadCount;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.SortedArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Where a surface could not follow its quotes, and why. */
final class SurfaceDiagnostics {
    /** A miss in volatility too small to report. */
    private static final double UNSEEN = 1e-6;

    /** A mark is met if its strike is missed by less than this share. */
    private static final double MARK_TOLERANCE = 5e-4;

    /** Prices this close, relative to their size, are equal. */
    private static final double ROUNDING = 1e-9;

    private final Underlying asset;
    private final QuoteSheet sheet;
    private final FittedSurface fitted;
    private final Map<Integer, List<Warning>> byExpiry = new ConcurrentHashMap<>();

    SurfaceDiagnostics(Underlying asset, QuoteSheet sheet, FittedSurface fitted) {
        this.asset = asset;
        this.sheet = sheet;
        this.fitted = fitted;
    }

    /** The arbitrage in some expiries, and the marks that are not met. */
    List<Warning> inconsistencies(IntStream expiries) {
        List<Warning> warnings = new ArrayList<>();
        expiries.forEach(expiry -> warnings.addAll(byExpiry.computeIfAbsent(expiry, this::arbitrage)));
        for (SwapMark mark : fitted.quotes().marks()) {
            double miss = 1 / Math.sqrt(fitted.markRatio(mark)) - 1;
            if (Math.abs(miss) > MARK_TOLERANCE) {
                warnings.add(Warning.poorFit(String.format(
                        Locale.ROOT,
                        "the options do not allow the variance swap marked at %.4g years of trading time: the surface's strike is %.2f%% %s the mark; check both",
                        mark.time(),
                        100 * Math.abs(miss),
                        miss > 0 ? "above" : "below")));
            }
        }
        return warnings;
    }

    /** Those, and how many quotes were of no use. */
    List<Warning> warnings(IntStream expiries) {
        List<Warning> warnings = inconsistencies(expiries);
        List<ExcludedQuote> excluded = sheet.excluded().stream()
                .filter(quote -> !isAmericanTwin(quote))
                .toList();
        if (!excluded.isEmpty()) {
            warnings.add(new Warning(
                    "QUOTES_EXCLUDED",
                    excluded.size() + " of the quotes were left out; the first is quote "
                            + excluded.get(0).index() + ": " + excluded.get(0).reason()));
        }
        return warnings;
    }

    /** The second American option at a strike is of use: it gives the borrow, or checks it. */
    private boolean isAmericanTwin(ExcludedQuote quote) {
        return quote.code().equals("DUPLICATE")
                && Objects.requireNonNull(asset.asset().quotes())
                                .get(quote.index())
                                .exercise()
                        == ExerciseStyle.AMERICAN;
    }

    /** The surface's volatility at each quote, by expiry and then strike. */
    double[] volatilities() {
        return IntStream.range(0, sheet.slices().size())
                .boxed()
                .flatMapToDouble(expiry -> fitted.quotes().expiries().get(expiry).bands().stream()
                        .mapToDouble(band -> fitted.smiles().quoted(expiry).deviation(band.k())
                                / Math.sqrt(sheet.slices().get(expiry).years())))
                .toArray();
    }

    FitQuality quality() {
        double[] volatilities = volatilities();
        double squares = 0;
        SpreadCount spreads = new SpreadCount();
        int next = 0;
        for (QuoteSlice slice : sheet.slices()) {
            for (ResolvedQuote quote : slice.quotes()) {
                double volatility = volatilities[next++];
                double miss = slice.quotedVolatility(asset, quote, volatility)
                        - slice.quotedVolatility(asset, quote, quote.volatility());
                squares += quote.weight() * miss * miss;
                spreads.add(
                        quote,
                        Black.price(
                                quote.side(), slice.forward(), quote.strike(), volatility * Math.sqrt(slice.years())));
            }
        }
        return new FitQuality(Math.sqrt(squares), spreads.shareWithin(), null);
    }

    private List<Warning> arbitrage(int expiry) {
        List<QuoteBand> bands = fitted.quotes().expiries().get(expiry).bands();
        Smile smile = fitted.smiles().quoted(expiry);
        double years = sheet.slices().get(expiry).years();
        ToDoubleFunction<QuoteBand> miss = band -> band.miss(smile.deviation(band.k())) / Math.sqrt(years);
        String quotes = "the quotes expiring at " + asset.axis().describe(years);
        List<Warning> warnings = new ArrayList<>();
        double moved = bands.stream().mapToDouble(miss).max().orElseThrow();
        if (moved > UNSEEN && holdsButterflyArbitrage(bands)) {
            warnings.add(new Warning(
                    "BUTTERFLY_ARBITRAGE",
                    quotes + " imply a negative density, and were smoothed; volatilities moved by up to "
                            + rounded(moved)));
        }
        double raised = expiry == 0
                ? 0
                : bands.stream()
                        .filter(band -> belowPrevious(band, expiry - 1))
                        .mapToDouble(miss)
                        .max()
                        .orElse(0);
        if (raised > UNSEEN) {
            warnings.add(new Warning(
                    "CALENDAR_ARBITRAGE",
                    quotes + " have less total variance than the expiry before, and were raised by up to "
                            + rounded(raised) + " in volatility"));
        }
        return warnings;
    }

    private boolean belowPrevious(QuoteBand band, int previous) {
        ExpiryQuotes earlier = fitted.quotes().expiries().get(previous);
        return earlier.covers(band.k())
                && band.high() < fitted.smiles().quoted(previous).deviation(band.k());
    }

    /** Whether a bid lies above the convex hull of the asks, which starts at a worthless put of strike 0 and ends no steeper than a forward. */
    private static boolean holdsButterflyArbitrage(List<QuoteBand> bands) {
        double[] strikes = new double[bands.size() + 1];
        double[] puts = new double[strikes.length];
        int last = 0;
        for (QuoteBand band : bands) {
            double strike = FastMath.exp(band.k());
            double ask = Black.price(OptionType.PUT, 1, strike, band.high());
            while (last > 0
                    && (puts[last] - puts[last - 1]) * (strike - strikes[last])
                            >= (ask - puts[last]) * (strikes[last] - strikes[last - 1])) {
                last--;
            }
            last++;
            strikes[last] = strike;
            puts[last] = ask;
        }
        double[] hull = Arrays.copyOf(strikes, last + 1);
        for (QuoteBand band : bands) {
            double strike = FastMath.exp(band.k());
            int i = Math.min(SortedArrays.floor(hull, strike), last - 1);
            double slope = Math.min((puts[i + 1] - puts[i]) / (strikes[i + 1] - strikes[i]), 1);
            if (Black.price(OptionType.PUT, 1, strike, band.low())
                    > (1 + ROUNDING) * (puts[i] + slope * (strike - strikes[i]))) {
                return true;
            }
        }
        return false;
    }

    private static String rounded(double volatility) {
        return String.format(Locale.ROOT, "%.6f", volatility);
    }
}
