package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.paths.Shocks;
import org.jspecify.annotations.Nullable;

/** Shocks that the engine moves from block to block and from step to step. One thread owns them. */
interface ShockGenerator extends Shocks {
    void startBlock(int block);

    /** Draws the Brownian increments of the next step. */
    void advance(int step);

    /** The quadrature weight of each path of the block; absent when they count equally. */
    default double @Nullable [] weights() {
        return null;
    }
}
