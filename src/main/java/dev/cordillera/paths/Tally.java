package dev.cordillera.paths;

import java.util.function.Consumer;

/**
 * Accumulates a payoff's state along a block of paths, and computes what each path pays. One thread owns it, and it
 * allocates nothing in use.
 */
public interface Tally {
    /** Starts a new block. */
    void reset();

    /** Updates the state at an observation. Observations are numbered from 0 and come in order. */
    void observe(int observation, AssetPaths[] assets);

    /** Fills the outcome after the last observation. */
    void settle(Outcome outcome);

    /** The same accumulation with another final step, which may itself call this accumulator's {@link #settle}. */
    default Tally settledBy(Consumer<Outcome> settlement) {
        Tally delegate = this;
        return new Tally() {
            @Override
            public void reset() {
                delegate.reset();
            }

            @Override
            public void observe(int observation, AssetPaths[] assets) {
                delegate.observe(observation, assets);
            }

            @Override
            public void settle(Outcome outcome) {
                settlement.accept(outcome);
            }
        };
    }
}
