package dev.cordillera.contract.mountain;

import static dev.cordillera.contract.Unit.UnitKind.PERFORMANCE;

import dev.cordillera.contract.Unit;
import dev.cordillera.failure.Require;

/**
 * An asset that a Himalaya has removed.
 *
 * @param asset its name
 * @param performance its price when removed over its initial level, before any clamp: 1.3 is up 30%
 */
public record LockedAsset(String asset, @Unit(PERFORMANCE) double performance) {
    public LockedAsset {
        Require.name(asset, "asset");
    }
}
