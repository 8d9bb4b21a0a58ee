package dev.cordillera.paths;

/**
 * Accumulates a payoff's state along a block of paths, and computes what each path pays. One thread owns it, and it
 * allocates nothing in use. It is given the same outcome at each call for a block.
 */
public interface PayoffAccumulator {
    /** Starts a new block. */
    void reset(BlockOutcome outcome);

    /** Updates the state at an observation. Observations are numbered from 0 and come in order. */
    void observe(int observation, AssetPaths[] assets, BlockOutcome outcome);

    /** Completes the outcome after the last observation. */
    void settle(BlockOutcome outcome);

    /** Runs this accumulator and then another, at each call. */
    default PayoffAccumulator andThen(PayoffAccumulator second) {
        PayoffAccumulator first = this;
        return new PayoffAccumulator() {
            @Override
            public void reset(BlockOutcome outcome) {
                first.reset(outcome);
                second.reset(outcome);
            }

            @Override
            public void observe(int observation, AssetPaths[] assets, BlockOutcome outcome) {
                first.observe(observation, assets, outcome);
                second.observe(observation, assets, outcome);
            }

            @Override
            public void settle(BlockOutcome outcome) {
                first.settle(outcome);
                second.settle(outcome);
            }
        };
    }
}
