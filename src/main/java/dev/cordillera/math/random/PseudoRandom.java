package dev.cordillera.math.random;

import dev.cordillera.math.simd.Simd;

/**
 * Independent uniforms: each is a hash of the seed, dimension, block and entry. Library generators carry state from
 * one number to the next, so they neither vectorise nor start at an arbitrary position. Not for cryptography.
 */
public final class PseudoRandom implements Uniforms {
    private final StreamKeys keys;

    /** Any two seeds, however close, give unrelated streams. */
    public PseudoRandom(long seed) {
        keys = new StreamKeys(seed);
    }

    @Override
    public void fill(int dimension, int block, double[] out) {
        StreamKeys.checkPosition(dimension, block);
        Simd.KERNELS.hashedUniforms(keys.ofBlock(dimension, block), out, BLOCK);
    }
}
