package dev.cordillera.paths;

/** The random numbers of one block of paths, as a model reads them during one step. */
public interface Shocks {
    /**
     * This step's increments, scaled to standard normals, of a Brownian driver that moves a spot and no variance. All
     * drivers are independent of each other. The row is valid until the next step and must not be written to.
     */
    double[] spot(int index);

    /** The same for a driver that moves a variance, and through their correlation the spot too. */
    double[] factor(int index);

    /**
     * Uniforms for anything that is not Brownian, such as jumps and gamma time changes. A source and a rank identify
     * one row, which is the same at every step. Low ranks get the lowest Sobol dimensions, which are the most uniform.
     * Rank by period, or by {@link BridgeSchedule}, and not by step, so that a grid with halved steps draws the same jumps.
     */
    void uniforms(int source, int rank, double[] out);
}
