package dev.cordillera.paths;

import java.util.function.Consumer;

/**
 * Accumulates a payoff's state along a block of paths, and computes what each path pays. One thread owns it, and it
 * allocates nothing in use.
 */
public interface PayoffAccumulator {
    /** Starts a new block. */
    void reset();

    /** Updates the state at an observation. Observations are numbered from 0 and come in order. */
    void observe(int observation, AssetPaths[] assets);

    /** Fills the outcome after the last observation. */
    void settle(BlockOutcome outcome);

    /** The same accumulation with another final step, which may itself call this accumulator's {@link #settle}. */
    default PayoffAccumulator settledBy(Consumer<BlockOutcome> settlement) {
        PayoffAccumulator delegate = this;
        return new PayoffAccumulator() {
            @Override
            public void reset() {
                delegate.reset();
            }

            @Override
            public void observe(int observation, AssetPaths[] assets) {
                delegate.observe(observation, assets);
            }

            @Override
            public void settle(BlockOutcome outcome) {
                settlement.accept(outcome);
            }
        };
    }
}
