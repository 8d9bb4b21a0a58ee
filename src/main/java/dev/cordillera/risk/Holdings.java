package dev.cordillera.risk;

import dev.cordillera.pricing.engine.Holding;
import java.util.HashMap;
import java.util.Map;

/** A holding, moved to any point. Stencils try points before they are repriced, so the first few are kept. */
final class Holdings {

    private final Holding base;
    private final int mostKept;
    private final Map<Point, Holding> kept = new HashMap<>();

    Holdings(Holding base) {
        this.base = base;
        this.mostKept = RiskWork.heldAtOnce(base);
        kept.put(Point.BASE, base);
    }

    Holding base() {
        return base;
    }

    /** Throws if the model is not valid there. */
    Holding at(Point point) {
        Holding holding = kept.get(point);
        if (holding == null) {
            holding = point.moved(State.of(base)).holding(base);
            if (kept.size() < mostKept) {
                kept.put(point, holding);
            }
        }
        return holding;
    }
}
