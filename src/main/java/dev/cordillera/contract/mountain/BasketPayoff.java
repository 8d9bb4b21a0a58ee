package dev.cordillera.contract.mountain;

import dev.cordillera.contract.LevelPayoff;
import dev.cordillera.paths.Timeline;

/** A payoff on a basket's performances. */
public interface BasketPayoff extends LevelPayoff {
    Performances performances();

    @Override
    default boolean approximatesDividends() {
        return performances().anyPaysCash();
    }

    @Override
    default Timeline timeline() {
        return performances().timeline();
    }

    @Override
    default double logForward(int observation, int asset) {
        int index = performances().index(observation);
        return index < 0 ? 0 : performances().logGrowth(index, asset);
    }

    @Override
    default boolean reads(int observation, int asset) {
        return performances().index(observation) >= 0 || !performances().struckLater()[asset];
    }
}
