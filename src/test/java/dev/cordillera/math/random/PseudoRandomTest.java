package dev.cordillera.math.random;

import static dev.cordillera.math.random.Uniforms.BLOCK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PseudoRandomTest {
    private static final int BLOCKS = Integer.getInteger("uniforms.blocks", 4000);
    private static final int SIDE = 64;

    /** Pairs of neighbours must fill a grid evenly, in leading and in trailing digits, and be uncorrelated. */
    @ParameterizedTest
    @CsvSource({"1,0,0,0", "0,1,0,0", "0,0,1,0", "1,1,0,0", "0,0,0,1", "0,0,0,2", "0,0,0,16", "0,0,0,256"})
    void neighboursAreIndependent(int seedStep, int dimensionStep, int blockStep, int entryFlip) {
        double[] x = new double[BLOCK];
        double[] y = new double[BLOCK];
        int[] leading = new int[SIDE * SIDE];
        int[] trailing = new int[SIDE * SIDE];
        double correlations = 0;
        double pairs = 0;
        for (int i = 0; i < BLOCKS; i++) {
            int seed = i % 8 * 2;
            int dimension = i / 8 % 8 * 2;
            int block = i / 64 * 2;
            new PseudoRandom(seed).fill(dimension, block, x);
            new PseudoRandom(seed + (long) seedStep).fill(dimension + dimensionStep, block + blockStep, y);
            for (int p = 0; p < BLOCK; p++) {
                if ((p & entryFlip) == 0) {
                    double u = x[p];
                    double v = y[p ^ entryFlip];
                    leading[SIDE * (int) (u * SIDE) + (int) (v * SIDE)]++;
                    trailing[(int) ((long) (u * 0x1p32) % SIDE * SIDE + (long) (v * 0x1p32) % SIDE)]++;
                    correlations += 12 * (u - 0.5) * (v - 0.5);
                    pairs++;
                }
            }
        }
        assertThat(correlations / Math.sqrt(pairs)).isCloseTo(0, within(4.0));
        assertThat(chiSquareScore(leading, pairs)).isCloseTo(0, within(4.0));
        assertThat(chiSquareScore(trailing, pairs)).isCloseTo(0, within(4.0));
    }

    private static double chiSquareScore(int[] counts, double total) {
        double expected = total / counts.length;
        double sum = 0;
        for (int count : counts) {
            sum += (count - expected) * (count - expected) / expected;
        }
        return (sum - (counts.length - 1)) / Math.sqrt(2.0 * (counts.length - 1));
    }
}
