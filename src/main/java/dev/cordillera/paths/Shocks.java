package dev.cordillera.paths;

/** The randomness of one block, as a model sees it during one step. */
public interface Shocks {
    /**
     * This step's increments of one Brownian driver, scaled to standard normals. Drivers are independent of each other.
     * The row is valid until the next step and must not be written to.
     */
    double[] brownian(int driver);

    /**
     * Uniforms for anything that is not Brownian, such as jumps and gamma clocks. A source and a rank name one row, the
     * same at whichever step it is asked for. Low ranks get the best-spread numbers. Rank by period, or by {@link
     * Bridge}, rather than by step, so that a halved grid draws the same jumps.
     */
    void uniforms(int source, int rank, double[] out);
}
