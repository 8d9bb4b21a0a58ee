package dev.cordillera.model;

import dev.cordillera.failure.Require;

/**
 * The model of one asset in a basket.
 *
 * @param asset its name in the market
 * @param model how it moves on its own
 */
public record Marginal(String asset, SingleAssetSpec model) {
    public Marginal {
        Require.name(asset, "asset");
    }
}
