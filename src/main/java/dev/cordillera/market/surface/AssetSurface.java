package dev.cordillera.market.surface;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Black;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.localvolatility.ExpiryQuotes;
import dev.cordillera.market.localvolatility.QuoteBand;
import dev.cordillera.market.localvolatility.SurfaceQuotes;
import dev.cordillera.market.localvolatility.SwapMark;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.market.quotes.FitQuality;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.market.quotes.ResolvedSwapQuote;
import dev.cordillera.math.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** An asset's usable quotes with their surface, and what the two say of each other. Every move of the asset shares one. */
public final class AssetSurface {
    /** The greatest implied deviation at the money. Beyond it, prices are within rounding of their upper bound. */
    public static final double MAX_DEVIATION = 10;

    /** The least. Below it the grid would need too many nodes. */
    public static final double MIN_DEVIATION = 1e-9;

    private final QuoteSheet sheet;
    private final FittedSurface fitted;
    private final SurfaceDiagnostics diagnostics;
    private final FitQuality quality;

    private AssetSurface(Underlying asset, Execution execution) {
        sheet = resolvable(QuoteSheet.of(asset, execution));
        fitted = FittedSurface.of(quotes(asset, sheet), execution);
        diagnostics = new SurfaceDiagnostics(asset, sheet, fitted);
        quality = diagnostics.quality();
    }

    /** Refuses an asset with no usable quote. */
    public static AssetSurface of(Underlying asset, Execution execution) {
        return asset.softlyCached(AssetSurface.class, quoted -> new AssetSurface(quoted, execution));
    }

    public QuoteSheet sheet() {
        return sheet;
    }

    public FittedSurface fitted() {
        return fitted;
    }

    public FitQuality quality() {
        return quality;
    }

    /** The surface's volatility at each usable quote, by expiry and then strike. */
    public double[] volatilities() {
        return diagnostics.volatilities();
    }

    /** The arbitrage in any expiry, and the marks that are not met. */
    public List<Warning> inconsistencies() {
        return diagnostics.inconsistencies(IntStream.range(0, sheet.slices().size()));
    }

    SurfaceDiagnostics diagnostics() {
        return diagnostics;
    }

    /** Leaves out the expiries from the first whose prices are all but at their upper bound, unless that is all of them. */
    public static QuoteSheet resolvable(QuoteSheet sheet) {
        List<QuoteSlice> kept = sheet.slices().stream()
                .takeWhile(slice ->
                        slice.interpolatedVolatility(slice.forward()) * Math.sqrt(slice.years()) < MAX_DEVIATION)
                .toList();
        if (kept.isEmpty() || kept.size() == sheet.slices().size()) {
            return sheet;
        }
        Stream<ExcludedQuote> beyond = sheet.slices().stream()
                .skip(kept.size())
                .flatMap(slice -> slice.quotes().stream())
                .map(quote -> new ExcludedQuote(
                        quote.index(), "NO_IMPLIED_VOLATILITY", "its total variance is too large for a surface"));
        return new QuoteSheet(
                        kept, Stream.concat(sheet.excluded().stream(), beyond).toList())
                .reweighted((slice, quote) -> quote.weight());
    }

    /** What a fit needs of an asset as it was quoted. */
    public static SurfaceQuotes quotes(Underlying asset, QuoteSheet sheet) {
        return new SurfaceQuotes(expiries(asset, sheet), marks(asset));
    }

    /** The same without the marks of variance swaps. */
    public static List<ExpiryQuotes> expiries(Underlying asset, QuoteSheet sheet) {
        String pointer = asset.pointer() + "/quotes";
        int count = sheet.slices().size();
        Require.that(
                count <= Limits.CURVE_POINTS,
                pointer,
                "may have at most " + Limits.CURVE_POINTS + " expiries for a surface, had " + count);
        List<ExpiryQuotes> expiries = new ArrayList<>();
        for (QuoteSlice slice : sheet.slices()) {
            ExpiryQuotes expiry = new ExpiryQuotes(
                    asset.axis().clock().at(slice.years()),
                    slice.quotes().stream().map(quote -> band(slice, quote)).toList());
            Require.that(
                    expiry.deviation(0) >= MIN_DEVIATION && expiry.deviation(0) <= MAX_DEVIATION,
                    pointer,
                    "need a volatility times the square root of time from " + Require.text(MIN_DEVIATION) + " to "
                            + Require.text(MAX_DEVIATION) + " at the money for a surface, had "
                            + Require.text(expiry.deviation(0)) + " at "
                            + asset.axis().describe(slice.years()) + "; remove that expiry");
            expiries.add(expiry);
        }
        return List.copyOf(expiries);
    }

    private static QuoteBand band(QuoteSlice slice, ResolvedQuote quote) {
        double k = FastMath.log(quote.strike() / slice.forward());
        double middle = quote.volatility() * Math.sqrt(slice.years());
        Double halfSpread = quote.halfSpread();
        if (halfSpread == null || halfSpread == 0) {
            return QuoteBand.exact(k, middle);
        }
        // A bid below the intrinsic value, or an ask above the upper bound, has no volatility: that side is then wide.
        DoubleFunction<OptionalDouble> deviation =
                price -> Black.impliedDeviation(quote.side(), slice.forward(), quote.strike(), price);
        return new QuoteBand(
                k,
                middle,
                deviation.apply(quote.price() - halfSpread).orElse(0),
                deviation.apply(quote.price() + halfSpread).orElse(2 * middle));
    }

    private static List<SwapMark> marks(Underlying asset) {
        return ResolvedSwapQuote.allOf(asset).stream()
                .map(mark -> new SwapMark(mark.time(), mark.variance()))
                .toList();
    }
}
