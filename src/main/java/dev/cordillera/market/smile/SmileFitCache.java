package dev.cordillera.market.smile;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** What an asset's quotes alone decide. Every move of the asset, and every trade of a batch, shares one. */
final class SmileFitCache {
    private final QuoteSheet sheet;
    private final List<SmilePoints> points = new ArrayList<>();
    private final AtomicReferenceArray<SmileFit> fits;

    private SmileFitCache(Underlying asset) {
        sheet = QuoteSheet.of(asset);
        int count = sheet.slices().size();
        Require.that(
                count <= Limits.CURVE_POINTS,
                asset.pointer() + "/quotes",
                "may have at most " + Limits.CURVE_POINTS + " expiries for a surface, had " + count);
        List<Quote> requested = Objects.requireNonNull(asset.asset().quotes());
        for (QuoteSlice slice : sheet.slices()) {
            SmilePoints own = SmilePoints.of(slice, requested);
            points.add(points.isEmpty() ? own : own.notBelow(points.get(points.size() - 1)));
        }
        fits = new AtomicReferenceArray<>(count);
    }

    static SmileFitCache of(Underlying asset) {
        return asset.cached(SmileFitCache.class, SmileFitCache::new);
    }

    QuoteSheet sheet() {
        return sheet;
    }

    SmilePoints points(int slice) {
        return points.get(slice);
    }

    /** Fitted when first needed. */
    SmileFit fit(int slice) {
        return fits.updateAndGet(slice, known -> known != null ? known : SmileFit.of(points.get(slice)));
    }
}
