package dev.cordillera.market.surface;

import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.SurfaceFitter;
import dev.cordillera.market.localvolatility.SurfaceQuotes;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.localvolatility.SwapMark;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.math.Execution;
import dev.cordillera.math.LeastRecentlyUsedCache;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;

/**
 * The fit to one set of quotes, as they were observed. It depends on nothing else, so one is shared by every trade, move and request with
 * the same quotes. Its variants are fitted when first needed.
 */
public final class FittedSurface {
    /** How much the wings' power is changed to gauge what they leave open. Real wings are more often steeper than flatter. */
    private static final double FLATTER = -0.3;

    private static final double STEEPER = 0.6;

    private static final double SECONDS_PER_EXPIRY = 0.005;

    /** The most expiries in all cached surfaces, each of up to 60 KB with its variants. The collector may also take them. */
    private static final int CACHED_EXPIRIES = 1_500;

    /** What a surface counts for besides its expiries. */
    private static final int WEIGHT_OF_SURFACE = 10;

    /** So many quotes count as one more expiry. */
    private static final int QUOTES_PER_WEIGHT = 250;

    private static final LeastRecentlyUsedCache<SurfaceQuotes, FittedSurface> CACHE =
            new LeastRecentlyUsedCache<>(CACHED_EXPIRIES, FittedSurface::weight);

    private final SurfaceQuotes quotes;
    private final SurfaceSmiles smiles;
    private final Map<SurfaceVariant, SurfaceSmiles> variants = new ConcurrentHashMap<>();

    private final Map<SwapMark, Double> markRatios = new ConcurrentHashMap<>();

    private FittedSurface(SurfaceQuotes quotes, Execution execution) {
        this.quotes = quotes;
        execution.expect(SECONDS_PER_EXPIRY * quotes.expiries().size());
        smiles = new SurfaceSmiles(SurfaceFitter.fit(quotes, execution), quotes.expiries());
    }

    static FittedSurface of(SurfaceQuotes quotes, Execution execution) {
        return CACHE.get(quotes, () -> new FittedSurface(quotes, execution));
    }

    private static int weight(SurfaceQuotes quotes) {
        return WEIGHT_OF_SURFACE
                + quotes.expiries().stream()
                        .mapToInt(expiry -> 1 + expiry.bands().size() / QUOTES_PER_WEIGHT)
                        .sum();
    }

    public SurfaceQuotes quotes() {
        return quotes;
    }

    public SurfaceSmiles smiles() {
        return smiles;
    }

    /** The smiles of a variant that has its own solution of the forward equation; for any other, those of the fit. */
    public SurfaceSmiles smiles(SurfaceVariant variant, Execution execution) {
        LocalVolatilitySurface surface = smiles.surface();
        return switch (variant) {
            case FINER_GRID -> variant(variant, () -> surface.refined(execution));
            case FLATTER_WINGS -> variant(variant, () -> surface.steepened(FLATTER, execution));
            case STEEPER_WINGS -> variant(variant, () -> surface.steepened(STEEPER, execution));
            default -> smiles;
        };
    }

    private SurfaceSmiles variant(SurfaceVariant variant, Supplier<LocalVolatilitySurface> fit) {
        return variants.computeIfAbsent(variant, unused -> new SurfaceSmiles(fit.get(), quotes.expiries()));
    }

    /** The share of the doubt in the wings that marks leave at a time: none at a mark, and all of it at twice or half its time. */
    double wingDoubt(double time) {
        return Math.min(
                quotes.marks().stream()
                        .mapToDouble(mark -> Math.abs(FastMath.log(2, time / mark.time())))
                        .min()
                        .orElse(1),
                1);
    }

    /** A mark's variance over the surface's. */
    double markRatio(SwapMark mark) {
        return markRatios.computeIfAbsent(
                mark, unused -> mark.variance() / OptionStrip.LOG_CONTRACT.value(smiles.smile(mark.time())));
    }
}
