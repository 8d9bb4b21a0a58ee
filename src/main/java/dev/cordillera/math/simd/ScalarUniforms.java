package dev.cordillera.math.simd;

import static dev.cordillera.math.simd.Kernels.LANES;

/** Hashes that turn counters and digital sequences into uniforms. {@link VectorUniforms} gives the same bits. */
final class ScalarUniforms {
    /** 2^32 over the golden ratio: spreads a small counter over the whole word. */
    static final int SPREAD = 0x9e3779b9;

    // The multipliers of Wellons's triple32 hash.
    static final int MIX_1 = 0xed5ad4bb;
    static final int MIX_2 = 0xac4c1b51;
    static final int MIX_3 = 0x31848bab;

    // Vegdahl's multipliers. They are even, so in x ^= x * c each bit is flipped only by the bits below it.
    static final int NEST_1 = 0x3d20adea;
    static final int NEST_2 = 0x05526c56;
    static final int NEST_3 = 0x53a22864;

    private ScalarUniforms() {}

    static double hashed(long key, int index) {
        return uniform(hash(key, index));
    }

    /**
     * A hash in the manner of Laine and Karras: carries run only upwards, so with the leading digit in bit 0 each
     * digit is permuted according to the digits before it. A uniform offset and a uniform odd factor give any two
     * points the joint law they have under Owen's scramble, hence no bias and the same variance. The other rounds
     * break up the linear structure, which would give the error heavy tails.
     */
    static void scrambled(int first, int[] directions, long key, double[] out, int rows) {
        long secondKey = secondKey(key);
        for (int lane = 0; lane < LANES; lane++) {
            int offset = hash(key, lane);
            int factor = (offset ^ (int) secondKey) * MIX_1;
            factor ^= factor >>> 16;
            int secondFactor = (factor ^ (int) (secondKey >>> 32)) * MIX_2;
            secondFactor ^= secondFactor >>> 16;
            int point = first;
            for (int row = 0; row < rows; row++) {
                int x = (point ^ point * NEST_1) * (factor | 1) + offset;
                x ^= x * NEST_2;
                x *= secondFactor | 1;
                x ^= x * NEST_3;
                out[row * LANES + lane] = uniform(Integer.reverse(x));
                point ^= directions[Integer.numberOfTrailingZeros(row + 1)];
            }
        }
    }

    static long secondKey(long key) {
        return (key ^ key >>> 29) * 0xbf58476d1ce4e5b9L;
    }

    private static int hash(long key, int index) {
        int x = index * SPREAD + (int) key;
        x = (x ^ x >>> 17) * MIX_1 + (int) (key >>> 32);
        x = (x ^ x >>> 11) * MIX_2;
        x = (x ^ x >>> 15) * MIX_3;
        return x ^ x >>> 14;
    }

    private static double uniform(int bits) {
        return ((double) Integer.toUnsignedLong(bits) + 0.5) * 0x1p-32;
    }
}
