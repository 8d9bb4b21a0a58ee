package dev.cordillera.contract.mountain;

import dev.cordillera.failure.Require;

/**
 * An asset that a Himalaya has removed.
 *
 * @param asset its name
 * @param performance its price when removed over its initial level, before any clamp: 1.3 is up 30%
 */
public record LockedAsset(String asset, double performance) {
    public LockedAsset {
        Require.name(asset, "asset");
    }
}
