package dev.cordillera.paths;

/** The random numbers of one block of paths, as a model reads them during one step. */
public interface Shocks {
    /**
     * This step's increments of one Brownian driver, scaled to standard normals. Drivers are independent of each other.
     * The row is valid until the next step and must not be written to.
     */
    double[] brownian(int driver);

    /**
     * Uniforms for anything that is not Brownian, such as jumps and gamma time changes. A source and a rank identify
     * one row, which is the same at every step. Low ranks get the lowest Sobol dimensions, which are the most uniform.
     * Rank by period, or by {@link BridgeSchedule}, and not by step, so that a grid with halved steps draws the same jumps.
     */
    void uniforms(int source, int rank, double[] out);
}
