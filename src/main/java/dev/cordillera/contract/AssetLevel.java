package dev.cordillera.contract;

import dev.cordillera.failure.Require;

/**
 * A price that a basket contract states.
 *
 * @param asset one of the contract's underlyings
 * @param level its price, in currency
 */
public record AssetLevel(String asset, double level) {
    public AssetLevel {
        Require.name(asset, "asset");
        Require.price(level, "level");
    }
}
