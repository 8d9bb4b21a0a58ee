package dev.cordillera.paths;

/** Follows a block of paths and works out what each pays. One thread owns it, and it allocates nothing in use. */
public interface Tally {
    /** Starts a new block. */
    void reset();

    /** Looks at the paths. Observations are numbered from 0 and come in order. */
    void observe(int observation, AssetPaths[] assets);

    /** Fills the outcome after the last observation. */
    void settle(Outcome outcome);
}
