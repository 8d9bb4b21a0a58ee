package dev.cordillera.market.quotes;

import java.util.List;

/** A way to divide a move of an asset's quotes into the rows of a Greek. */
public enum QuoteBucketing {
    PARALLEL,
    SKEW,
    BY_EXPIRY,
    GRID;

    /** Earliest first, and within an expiry by rising strike. */
    public List<QuoteBucket> buckets(QuoteSheet sheet) {
        return switch (this) {
            case PARALLEL -> List.of(QuoteBucket.ALL);
            case SKEW -> List.of(QuoteBucket.SKEW);
            case BY_EXPIRY ->
                sheet.slices().stream()
                        .map(slice -> QuoteBucket.expiry(slice.years()))
                        .toList();
            case GRID ->
                sheet.slices().stream()
                        .flatMap(slice -> QuoteBucket.grid(slice.years()).stream())
                        .toList();
        };
    }
}
