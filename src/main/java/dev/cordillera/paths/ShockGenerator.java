package dev.cordillera.paths;

import org.jspecify.annotations.Nullable;

/** Shocks that the engine moves from block to block and from step to step. One thread owns them. */
public interface ShockGenerator extends Shocks {
    void startBlock(int block);

    /** How many of the Brownian drivers move spots alone. They are numbered first, and the factors after them. */
    int spotDrivers();

    double[] brownian(int driver);

    @Override
    default double[] spot(int index) {
        return brownian(index);
    }

    @Override
    default double[] factor(int index) {
        return brownian(spotDrivers() + index);
    }

    /** Draws the Brownian increments of the next step. */
    void advance(int step);

    /** The quadrature weight of each path of the block; absent when they count equally. */
    default double @Nullable [] weights() {
        return null;
    }
}
