package dev.cordillera.contract.payoff;

import dev.cordillera.paths.Timeline;

/** A payoff on a basket's performances. */
public interface BasketPayoff extends LevelPayoff {
    Performances performances();

    @Override
    default Timeline timeline() {
        return performances().timeline();
    }

    @Override
    default double logForward(int observation, int asset) {
        int index = performances().index(observation);
        double[] levels = performances().logForwards()[asset];
        return index < 0 ? 0 : levels[index] - (index > 0 ? levels[index - 1] : 0);
    }

    @Override
    default boolean reads(int observation, int asset) {
        return performances().index(observation) >= 0 || !performances().struckLater()[asset];
    }
}
