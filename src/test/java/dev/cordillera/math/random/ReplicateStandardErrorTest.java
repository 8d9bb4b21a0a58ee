package dev.cordillera.math.random;

import static dev.cordillera.math.simd.Kernels.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every simulated price's standard error comes from the spread of 16 replicates, so that spread must be unbiased. */
class ReplicateStandardErrorTest {
    private static final int SEEDS = Integer.getInteger("uniforms.seeds", 1000);

    @ParameterizedTest
    @CsvSource({
        "SMOOTH_LINE, 0",
        "SMOOTH_CUBE, 0",
        "QUARTER_DISC, 0",
        "QUARTER_DISC, 3000",
        "SMOOTH_WIDE, 0",
        "SMOOTH_WIDE, 4076",
        "HALF_SPACE_WIDE, 0",
        "HALF_SPACE_WIDE, 2000"
    })
    void sobolScoresFollowStudentsLaw(UnitCubeIntegrand integrand, int firstDimension) {
        assertStudent(ScrambledSobol::new, integrand, firstDimension);
    }

    @ParameterizedTest
    @EnumSource
    void pseudoRandomScoresFollowStudentsLaw(UnitCubeIntegrand integrand) {
        assertStudent(PseudoRandom::new, integrand, 0);
    }

    /** In one dimension Owen's scramble is stratified sampling, whose variance is the mean of f'^2 over 12 n^3. */
    @Test
    void theSmoothErrorIsThatOfOwensScramble() {
        for (int blocks : new int[] {1, 8, 64}) {
            double n = 32.0 * blocks;
            double expected = Math.sqrt((Math.E * Math.E - 1) / 2 / (12 * n * n * n));
            // 1,600 replicates fix a deviation to about 2%.
            assertThat(rootMeanSquare(UnitCubeIntegrand.SMOOTH_LINE, blocks) / expected)
                    .isCloseTo(1, within(0.08));
        }
    }

    /** Over 64 times the points plain sampling gains 8. Theory gives 512 less logarithms, and 64^(3/4) = 23. */
    @Test
    void errorsFallFasterThanPlainSampling() {
        assertThat(rootMeanSquare(UnitCubeIntegrand.SMOOTH_CUBE, 2)
                        / rootMeanSquare(UnitCubeIntegrand.SMOOTH_CUBE, 128))
                .isGreaterThan(150);
        assertThat(rootMeanSquare(UnitCubeIntegrand.QUARTER_DISC, 2)
                        / rootMeanSquare(UnitCubeIntegrand.QUARTER_DISC, 128))
                .isBetween(18.0, 28.0);
    }

    private static double rootMeanSquare(UnitCubeIntegrand integrand, int blocks) {
        return Math.sqrt(IntStream.range(0, 100)
                .mapToDouble(seed -> StatUtils.sumSq(integrand.errors(new ScrambledSobol(seed), 0, blocks)) / LANES)
                .average()
                .orElseThrow());
    }

    /** Each tolerance is four standard errors of the statistic. */
    private static void assertStudent(LongFunction<Uniforms> source, UnitCubeIntegrand integrand, int firstDimension) {
        double[] scores = new double[SEEDS];
        for (int seed = 0; seed < SEEDS; seed++) {
            double[] errors = integrand.errors(source.apply(seed), firstDimension, 4);
            scores[seed] = StatUtils.mean(errors) / Math.sqrt(StatUtils.variance(errors) / LANES);
        }
        assertThat(StatUtils.mean(scores)).isCloseTo(0, within(4 * Math.sqrt(15.0 / 13 / SEEDS)));
        TDistribution student = new TDistribution(LANES - 1);
        for (double level : new double[] {0.5, 0.05, 0.01}) {
            double bound = student.inverseCumulativeProbability(1 - level / 2);
            double share = Arrays.stream(scores)
                            .filter(score -> Math.abs(score) > bound)
                            .count()
                    / (double) SEEDS;
            assertThat(share).isCloseTo(level, within(4 * Math.sqrt(level * (1 - level) / SEEDS)));
        }
    }
}
