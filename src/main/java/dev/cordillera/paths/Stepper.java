package dev.cordillera.paths;

/** Advances a block of paths. One thread owns it, and it allocates nothing after it is made. */
public interface Stepper {
    /** Starts a new block. The rows arrive zeroed. */
    void reset(AssetPaths[] assets);

    /** Takes one step of the grid, adding to each asset's log return and variation. Steps come in order. */
    void advance(int step, Shocks shocks, AssetPaths[] assets);
}
