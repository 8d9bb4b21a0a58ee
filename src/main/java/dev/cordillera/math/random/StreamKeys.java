package dev.cordillera.math.random;

/** Derives unrelated 64-bit keys from a seed and a position, by the SplitMix64 finaliser. */
final class StreamKeys {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long root;

    StreamKeys(long seed) {
        root = mix(seed + GOLDEN_GAMMA);
    }

    /** The key of one block of one dimension. */
    long ofBlock(int dimension, int block) {
        return at((long) dimension << 32 | block);
    }

    /** A key for a whole dimension, which is not the key of any of its blocks. */
    long ofDimension(int dimension) {
        return at((long) dimension << 32 | 0xffffffffL);
    }

    static void checkPosition(int dimension, int block) {
        if (dimension < 0 || block < 0 || block > Uniforms.LAST_BLOCK) {
            throw new IllegalArgumentException("No uniforms at dimension " + dimension + ", block " + block);
        }
    }

    private long at(long position) {
        return mix(mix(position * GOLDEN_GAMMA) ^ root);
    }

    private static long mix(long value) {
        long x = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
        x = (x ^ x >>> 27) * 0x94d049bb133111ebL;
        return x ^ x >>> 31;
    }
}
