package dev.cordillera.market.surface;

import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.math.LeastRecentlyUsedCache;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Shares figures between the shifts of an asset's quotes. A grid of vegas has hundreds of bumps, each of one expiry, and a figure that
 * reads only the other expiries is the same in all of them.
 */
final class UnshiftedFigures {
    /** Enough for five years of daily periods on every variant of a surface, in about 4 MB. */
    private static final int KEPT_FIGURES = 16_384;

    private record KeptFigures(LeastRecentlyUsedCache<Object, Object> byKey) {}

    private final Underlying asset;
    private final BitSet shifted = new BitSet();

    UnshiftedFigures(Underlying asset, QuoteSheet sheet) {
        this.asset = asset;
        for (int i = 0; asset.movedOnlyInQuotes() && i < sheet.slices().size(); i++) {
            shifted.set(
                    i,
                    Arrays.stream(sheet.slices().get(i).shifts(asset, asset.quoteShift()))
                            .anyMatch(shift -> shift != 0));
        }
    }

    <T> T get(Object key, IntStream expiriesRead, Class<T> type, Supplier<T> figure) {
        if (!asset.movedOnlyInQuotes() || expiriesRead.anyMatch(shifted::get)) {
            return figure.get();
        }
        KeptFigures kept = asset.softlyCached(
                KeptFigures.class, unused -> new KeptFigures(new LeastRecentlyUsedCache<>(KEPT_FIGURES, each -> 1)));
        return type.cast(kept.byKey().get(key, figure::get));
    }
}
