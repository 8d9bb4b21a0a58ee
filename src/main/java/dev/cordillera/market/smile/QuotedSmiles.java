package dev.cordillera.market.smile;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.market.quotes.QuoteSlice;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.util.FastMath;

/**
 * The smile of each quoted expiry, fitted when first needed. The fit is made on the quotes as they were observed and is
 * then moved, so a move keeps the volatility of every strike and never changes a repair.
 */
final class QuotedSmiles {
    /** A change of volatility too small to report. */
    private static final double UNSEEN = 1e-6;

    private final Underlying asset;
    private final List<ExcludedQuote> excluded;
    private final ExpiryInterpolation expiries;
    private final List<QuoteSlice> slices;
    private final SmileFitCache fits;

    /** How many quoted expiries a time roll has passed. */
    private final int expired;

    QuotedSmiles(Underlying asset) {
        this.asset = asset;
        fits = SmileFitCache.of(asset);
        List<QuoteSlice> all = fits.sheet().slices();
        excluded = fits.sheet().excluded();
        expiries = new ExpiryInterpolation(
                all.stream().mapToDouble(QuoteSlice::years).toArray(), asset.axis());
        expired = all.size() - expiries.count();
        slices = all.subList(expired, all.size());
    }

    ExpiryInterpolation expiries() {
        return expiries;
    }

    double[] strikes(int expiry) {
        return slices.get(expiry).strikes();
    }

    /** The curve against today's log-moneyness. */
    CubicSmileCurve curve(int expiry, SmileInterpolation interpolation) {
        QuoteSlice slice = slices.get(expiry);
        double move = FastMath.log(asset.forward(expiries.years(expiry)) / slice.forward());
        double shift = asset.quoteShift(slice.years());
        CubicSmileCurve curve = fit(expiry).curve().moved(move, shift);
        Require.that(
                curve.positive() || asset.floorsQuotes(),
                asset.pointer() + "/quotes",
                "have a volatility that the shift takes to 0 or below; use a smaller shift");
        CubicSmileCurve chosen = interpolation == SmileInterpolation.SMOOTHER
                ? fit(expiry).smoother().moved(move, shift)
                : curve;
        return asset.floorsQuotes() ? chosen.floored() : chosen;
    }

    /** What was done to the quotes of some expiries, and how many quotes were of no use. */
    List<Warning> warnings(int[] used) {
        List<Warning> warnings = new ArrayList<>();
        for (int expiry : used) {
            String quotes = "the quotes expiring at " + asset.axis().describe(expiries.years(expiry));
            if (fit(expiry).repair() > UNSEEN) {
                warnings.add(new Warning(
                        "BUTTERFLY_ARBITRAGE",
                        quotes + " imply a negative density, or nearly, and were smoothed; volatilities moved by up to "
                                + rounded(fit(expiry).repair())));
            }
            if (fits.points(expired + expiry).calendarLift() > UNSEEN) {
                warnings.add(new Warning(
                        "CALENDAR_ARBITRAGE",
                        quotes + " have less total variance than the expiry before, and were raised by up to "
                                + rounded(fits.points(expired + expiry).calendarLift()) + " in volatility"));
            }
        }
        if (!excluded.isEmpty()) {
            warnings.add(new Warning(
                    "QUOTES_EXCLUDED",
                    excluded.size() + " of the quotes were left out; the first is quote "
                            + excluded.get(0).index() + ": " + excluded.get(0).reason()));
        }
        return warnings;
    }

    private static String rounded(double volatility) {
        return String.format(Locale.ROOT, "%.6f", volatility);
    }

    private SmileFit fit(int expiry) {
        return fits.fit(expired + expiry);
    }
}
