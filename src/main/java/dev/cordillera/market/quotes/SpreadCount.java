package dev.cordillera.market.quotes;

import org.jspecify.annotations.Nullable;

/** Counts the quotes with a bid and an ask, and those of them that a model prices between the two. */
public final class SpreadCount {
    private int withSpread;
    private int within;

    public void add(ResolvedQuote quote, double undiscountedModelPrice) {
        withSpread += quote.halfSpread() == null ? 0 : 1;
        within += quote.withinSpread(undiscountedModelPrice) ? 1 : 0;
    }

    /** Null if no quote has a bid and an ask. */
    public @Nullable Double shareWithin() {
        return withSpread == 0 ? null : (double) within / withSpread;
    }
}
