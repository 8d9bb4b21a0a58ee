package dev.cordillera.math.random;

/**
 * Points of the unit cube in 16 independent replicates, read one coordinate and one block at a time. Implementations
 * are immutable and thread safe, and filling allocates nothing.
 */
public interface Uniforms {
    /** The number of entries in a block: 32 points of each replicate. */
    int BLOCK = 512;

    /** The highest block number. */
    int LAST_BLOCK = 1 << 22;

    /**
     * Writes one coordinate of a block. Entry p belongs to replicate {@code p % 16}, and is that replicate's point
     * number {@code block * 32 + p / 16}. Values have the form {@code (k + 0.5) / 2^32}, so none is 0 or 1.
     *
     * @param dimension the coordinate, from 0 up
     * @param block from 0 to {@link #LAST_BLOCK}
     * @param out receives {@link #BLOCK} values
     */
    void fill(int dimension, int block, double[] out);
}
