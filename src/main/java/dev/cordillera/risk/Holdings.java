package dev.cordillera.risk;

import dev.cordillera.pricing.engine.Holding;
import java.util.HashMap;
import java.util.Map;

/**
 * Resolves a trade at any bumped point. Stencils test a point for validity before it is repriced, so the first few are
 * cached.
 */
final class Holdings {

    private final Holding base;
    private final int capacity;
    private final Map<Point, Holding> cache = new HashMap<>();

    Holdings(Holding base) {
        this.base = base;
        this.capacity = RiskWork.heldAtOnce(base);
        cache.put(Point.BASE, base);
    }

    Holding base() {
        return base;
    }

    /** Throws if the model is not valid there. */
    Holding at(Point point) {
        Holding holding = cache.get(point);
        if (holding == null) {
            holding = point.moved(State.of(base)).holding(base);
            if (cache.size() < capacity) {
                cache.put(point, holding);
            }
        }
        return holding;
    }
}
