package dev.cordillera.math.random;

import static dev.cordillera.math.random.Uniforms.BLOCK;
import static dev.cordillera.math.random.Uniforms.LAST_BLOCK;
import static dev.cordillera.math.simd.Kernels.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScrambledSobolTest {
    private static final int POINTS = 1024;
    private static final int BLOCKS = POINTS * LANES / BLOCK;

    private final Uniforms sobol = new ScrambledSobol(7);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 100, 1000, 4095})
    void eachReplicateHasOnePointInEachInterval(int dimension) {
        for (int firstBlock : new int[] {0, BLOCKS, LAST_BLOCK - BLOCKS}) {
            for (double[] u : replicates(dimension, firstBlock)) {
                assertThat(Arrays.stream(u)
                                .mapToInt(x -> (int) (x * POINTS))
                                .distinct()
                                .count())
                        .isEqualTo(POINTS);
            }
        }
    }

    @Test
    void theFirstTwoDimensionsHaveOnePointInEachBoxOfEveryShape() {
        double[][] x = replicates(0, 0);
        double[][] y = replicates(1, 0);
        for (int lane = 0; lane < LANES; lane++) {
            for (int columns = 1; columns <= POINTS; columns *= 2) {
                int rows = POINTS / columns;
                int[] boxes = new int[POINTS];
                for (int i = 0; i < POINTS; i++) {
                    boxes[rows * (int) (x[lane][i] * columns) + (int) (y[lane][i] * rows)]++;
                }
                assertThat(boxes).containsOnly(1);
            }
        }
    }

    /** A nested scramble keeps the number of leading digits that any two points share. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1000, LAST_BLOCK})
    void pointsAreANestedScrambleOfASecondLibrarysSequence(int block) {
        SobolSequenceGenerator reference = new SobolSequenceGenerator(1000);
        double[] anchor = reference.skipTo(5);
        double[][] points = IntStream.range(0, 32)
                .mapToObj(row -> reference.skipTo(block * 32 + row))
                .toArray(double[][]::new);
        for (int dimension = 0; dimension < 1000; dimension++) {
            int lane = dimension % LANES;
            double scrambledAnchor = block(sobol, dimension, 0)[5 * LANES + lane];
            double[] scrambled = block(sobol, dimension, block);
            for (int row = 0; row < 32; row++) {
                assertThat(sharedDigits(scrambled[row * LANES + lane], scrambledAnchor))
                        .isEqualTo(sharedDigits(points[row][dimension], anchor[dimension]));
            }
        }
    }

    @Test
    void valuesAreMidpointsOfTheFinestIntervals() {
        for (int dimension : new int[] {3, 5000}) {
            assertThat(Arrays.stream(block(sobol, dimension, 9)))
                    .allMatch(u -> u > 0 && u < 1 && u * 0x1p32 % 1 == 0.5);
        }
    }

    @Test
    void laterDimensionsArePseudoRandom() {
        for (int dimension : new int[] {ScrambledSobol.DIMENSIONS, Integer.MAX_VALUE}) {
            assertThat(block(sobol, dimension, 3)).isEqualTo(block(new PseudoRandom(7), dimension, 3));
        }
    }

    @Test
    void positionsOutOfRangeAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> block(sobol, -1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> block(sobol, 0, LAST_BLOCK + 1));
        assertThatIllegalArgumentException().isThrownBy(() -> block(sobol, 5000, -1));
    }

    private static int sharedDigits(double a, double b) {
        return Integer.numberOfLeadingZeros((int) ((long) (a * 0x1p32) ^ (long) (b * 0x1p32)));
    }

    private double[][] replicates(int dimension, int firstBlock) {
        double[][] replicates = new double[LANES][POINTS];
        for (int b = 0; b < BLOCKS; b++) {
            double[] values = block(sobol, dimension, firstBlock + b);
            for (int p = 0; p < BLOCK; p++) {
                replicates[p % LANES][b * 32 + p / LANES] = values[p];
            }
        }
        return replicates;
    }

    private static double[] block(Uniforms uniforms, int dimension, int block) {
        double[] values = new double[BLOCK];
        uniforms.fill(dimension, block, values);
        return values;
    }
}
