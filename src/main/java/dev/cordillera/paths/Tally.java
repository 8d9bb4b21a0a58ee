package dev.cordillera.paths;

import java.util.function.Consumer;

/** Follows a block of paths and works out what each pays. One thread owns it, and it allocates nothing in use. */
public interface Tally {
    /** Starts a new block. */
    void reset();

    /** Looks at the paths. Observations are numbered from 0 and come in order. */
    void observe(int observation, AssetPaths[] assets);

    /** Fills the outcome after the last observation. */
    void settle(Outcome outcome);

    /** Follows the same paths, and leaves the outcome to another, which may call {@link #settle} here. */
    default Tally settledBy(Consumer<Outcome> settlement) {
        Tally follower = this;
        return new Tally() {
            @Override
            public void reset() {
                follower.reset();
            }

            @Override
            public void observe(int observation, AssetPaths[] assets) {
                follower.observe(observation, assets);
            }

            @Override
            public void settle(Outcome outcome) {
                settlement.accept(outcome);
            }
        };
    }
}
