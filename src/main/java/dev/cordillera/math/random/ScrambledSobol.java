package dev.cordillera.math.random;

import dev.cordillera.math.simd.Kernels;
import dev.cordillera.math.simd.Simd;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol's sequence with Joe and Kuo's direction numbers, each replicate under its own nested (Owen) scramble. The
 * replicates' means are unbiased and independent, so their spread estimates the error. Points are best balanced when
 * the number of blocks is a power of two. Library generators neither scramble nor give one coordinate of many points.
 */
public final class ScrambledSobol implements Uniforms {
    /** The number of Sobol dimensions. Later ones are those of {@link PseudoRandom} with the same seed. */
    public static final int DIMENSIONS = 4096;

    private static final int ROWS = BLOCK / Kernels.LANES;

    private final StreamKeys keys;
    private final PseudoRandom padding;

    /** Any two seeds, however close, give unrelated scrambles. */
    public ScrambledSobol(long seed) {
        keys = new StreamKeys(seed);
        padding = new PseudoRandom(seed);
    }

    @Override
    public void fill(int dimension, int block, double[] out) {
        if (dimension >= DIMENSIONS) {
            padding.fill(dimension, block, out);
            return;
        }
        StreamKeys.checkPosition(dimension, block);
        int[] directions = SobolDirectionNumbers.BY_DIMENSION[dimension];
        int index = block * ROWS;
        int first = 0;
        for (int gray = index ^ index >>> 1; gray != 0; gray &= gray - 1) {
            first ^= directions[Integer.numberOfTrailingZeros(gray)];
        }
        Simd.KERNELS.scrambledUniforms(first, directions, keys.ofDimension(dimension), out, ROWS);
    }

    /** The direction numbers with their leading digits in bit 0, read on first use. */
    private static final class SobolDirectionNumbers {
        static final int[][] BY_DIMENSION = read();

        private static int[][] read() {
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(LAST_BLOCK * ROWS);
            int[][] directions = new int[DIMENSIONS][bits];
            SobolSequenceGenerator generator = new SobolSequenceGenerator(DIMENSIONS);
            for (int bit = 0; bit < bits; bit++) {
                // The Gray code of this index has one bit set, so its point is that bit's direction number.
                double[] point = generator.skipTo((2 << bit) - 1);
                for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
                    directions[dimension][bit] = Integer.reverse((int) (long) (point[dimension] * 0x1p32));
                }
            }
            return directions;
        }
    }
}
