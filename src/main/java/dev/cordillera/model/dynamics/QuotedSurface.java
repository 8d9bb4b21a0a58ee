package dev.cordillera.model.dynamics;

import dev.cordillera.market.Underlying;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;

/** The asset's own quotes, which fix the law of its price at each time. */
public record QuotedSurface(Underlying asset) implements CalendarTimeCapability {
    public ImpliedVolatilitySurface surface(Execution execution) {
        return ImpliedVolatilitySurface.of(asset, execution);
    }
}
