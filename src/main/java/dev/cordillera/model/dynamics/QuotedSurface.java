package dev.cordillera.model.dynamics;

import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.ImpliedVolatilitySurface;
import org.jspecify.annotations.Nullable;

/** The asset's own quotes, which fix the law of its price at each time and say nothing of its paths. */
public final class QuotedSurface implements CalendarTimeCapability {
    private final Underlying asset;
    private @Nullable ImpliedVolatilitySurface surface;

    public QuotedSurface(Underlying asset) {
        this.asset = asset;
    }

    public Underlying asset() {
        return asset;
    }

    /** Built on first use, and then shared by the prices of a ladder. */
    public synchronized ImpliedVolatilitySurface surface() {
        if (surface == null) {
            surface = ImpliedVolatilitySurface.of(asset);
        }
        return surface;
    }
}
