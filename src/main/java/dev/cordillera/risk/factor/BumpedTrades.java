package dev.cordillera.risk.factor;

import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.RepricingBudget;
import java.util.HashMap;
import java.util.Map;

/**
 * Resolves a trade at any bumped point. Stencils test a point for validity before it is repriced, so the first few are
 * cached.
 */
public final class BumpedTrades {

    private final ResolvedTrade base;
    private final int capacity;
    private final Map<BumpPoint, ResolvedTrade> cache = new HashMap<>();

    public BumpedTrades(ResolvedTrade base) {
        this.base = base;
        this.capacity = RepricingBudget.tradesInMemory(base);
        cache.put(BumpPoint.BASE, base);
    }

    public ResolvedTrade base() {
        return base;
    }

    /** Throws if the model is not valid there. */
    public ResolvedTrade at(BumpPoint point) {
        ResolvedTrade trade = cache.get(point);
        if (trade == null) {
            trade = point.moved(MarketAndModel.of(base)).resolve(base);
            if (cache.size() < capacity) {
                cache.put(point, trade);
            }
        }
        return trade;
    }
}
