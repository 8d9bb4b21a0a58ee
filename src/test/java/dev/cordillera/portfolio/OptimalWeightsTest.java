package dev.cordillera.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.Execution;
import dev.cordillera.math.Normal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptimalWeightsTest {
    private static final double[] STRIKES = {0.2, 0.28, 0.36, 0.5};

    @ParameterizedTest
    @EnumSource
    void theSolverAgreesWithASearchOfTheWholeCircle(Distortion distortion) {
        Random random = new Random(distortion.name().hashCode());
        NeutralWeightBasis neutral = new NeutralWeightBasis(STRIKES);
        Set<Boolean> verdicts = new HashSet<>();
        for (int trial = 0; trial < 12; trial++) {
            CashFlowScenarios scenarios = skewed(4, 40, 0.008 * trial, random);
            double stress = 0.1 + random.nextDouble();
            double[] weights = plainWeights(distortion, 40, stress);
            double searched = IntStream.range(0, 3_000)
                    .mapToObj(k -> neutral.weights(
                            new double[] {Math.cos(k * Math.PI / 1_500), Math.sin(k * Math.PI / 1_500)}))
                    .mapToDouble(w -> plainValue(scenarios.cashFlows(w), weights))
                    .max()
                    .orElseThrow();

            OptimalWeights optimum = OptimalWeights.of(scenarios, neutral, distortion, stress, Execution.SERIAL);

            verdicts.add(searched > 0);
            assertThat(optimum.weights() != null).isEqualTo(searched > 0);
            if (searched > 0) {
                // The grid misses the best angle by at most 0.001, on slopes below 0.05.
                assertThat(plainValue(scenarios.cashFlows(optimum.weights()), weights))
                        .isBetween(searched - 1e-9, searched + 5e-5);
                assertThat(optimum.bound()).isGreaterThanOrEqualTo(searched);
                assertNeutral(optimum.weights(), STRIKES);
            }
        }
        assertThat(verdicts).hasSize(2);
    }

    @Test
    void theDualityGapClosesInManyDimensionsUpToTheLastAcceptableStress() {
        Random random = new Random(2);
        double[] strikes = random.doubles(20, 0.15, 0.6).toArray();
        CashFlowScenarios scenarios = skewed(20, 500, 0.01, random);
        NeutralWeightBasis neutral = new NeutralWeightBasis(strikes);
        int acceptable = 0;
        // A portfolio is worth zero at its acceptability index, so these stresses rise to the highest acceptable one.
        for (double stress = 0; ; acceptable++) {
            OptimalWeights optimum =
                    OptimalWeights.of(scenarios, neutral, Distortion.MINMAXVAR, stress, Execution.SERIAL);
            assertThat(optimum.converged()).isTrue();
            if (optimum.weights() == null) {
                break;
            }
            double[] flows = scenarios.cashFlows(optimum.weights());
            assertThat(plainValue(flows, plainWeights(Distortion.MINMAXVAR, 500, stress)))
                    .isCloseTo(optimum.bound(), within(1e-9));
            assertNeutral(optimum.weights(), strikes);
            stress = Distortion.MINMAXVAR.acceptabilityIndex(flows, Execution.SERIAL) + 1e-3;
        }
        assertThat(acceptable).isGreaterThan(1);
    }

    @Test
    void strikesThatNearlyAgreeStillGiveTwoConstraints() {
        double[] strikes = {0.2, 0.2 + 1e-9, 0.2 + 2e-9};

        double[] weights = new NeutralWeightBasis(strikes).weights(new double[] {1});

        assertThat(weights[1] / weights[0]).isCloseTo(-2, within(1e-6));
        assertThat(new NeutralWeightBasis(new double[] {0.2, 0.2, 0.2}).dimension())
                .isEqualTo(2);
    }

    @Test
    void distortionsChargeForRisk() {
        double[] normal = IntStream.range(0, 100_000)
                .mapToDouble(k -> Normal.quantile((k + 0.5) / 100_000))
                .toArray();

        // The mean of the lesser of two normals is -1 / sqrt(pi). Cao's misprinted MAXMINVAR would reward the risk.
        assertThat(Distortion.MINVAR.expectation(normal, 1)).isCloseTo(-1 / Math.sqrt(Math.PI), within(1e-4));
        assertThat(Distortion.MAXMINVAR.expectation(normal, 0.6)).isCloseTo(-0.805, within(2e-3));
    }

    @Test
    void theAcceptabilityIndexIsTheStressAtWhichTheValueIsZero() {
        // Losing 1 or gaining 7 is worth nothing when the loss has the weight 7/8, which is 1 - (1/2)^3.
        assertThat(Distortion.MINVAR.acceptabilityIndex(new double[] {7, -1}, Execution.SERIAL))
                .isCloseTo(2, within(1e-9));
        assertThat(Distortion.MAXVAR.acceptabilityIndex(new double[] {7e-9, -1e-9}, Execution.SERIAL))
                .isCloseTo(Math.log(0.5) / Math.log(0.875) - 1, within(1e-9));
        assertThat(Distortion.MINVAR.acceptabilityIndex(new double[] {1, -2}, Execution.SERIAL))
                .isZero();
        assertThat(Distortion.MINVAR.acceptabilityIndex(new double[] {1, 0}, Execution.SERIAL))
                .isInfinite();
    }

    private static CashFlowScenarios skewed(int assets, int count, double edge, Random random) {
        double[][] rows = new double[assets][count];
        for (double[] row : rows) {
            double mean = edge * random.nextGaussian() - 0.04;
            Arrays.setAll(row, s -> mean + 0.04 * Math.exp(0.6 * random.nextGaussian() - 0.18));
        }
        return new CashFlowScenarios(rows);
    }

    private static double[] plainWeights(Distortion distortion, int count, double stress) {
        double p = 1 + stress;
        DoubleUnaryOperator psi = switch (distortion) {
            case MINVAR -> u -> 1 - Math.pow(1 - u, p);
            case MAXVAR -> u -> Math.pow(u, 1 / p);
            case MINMAXVAR -> u -> 1 - Math.pow(1 - Math.pow(u, 1 / p), p);
            case MAXMINVAR -> u -> Math.pow(1 - Math.pow(1 - u, p), 1 / p);
        };
        return IntStream.range(0, count)
                .mapToDouble(i -> psi.applyAsDouble((i + 1.0) / count) - psi.applyAsDouble(1.0 * i / count))
                .toArray();
    }

    private static double plainValue(double[] flows, double[] weights) {
        return dot(Arrays.stream(flows).sorted().toArray(), weights);
    }

    private static void assertNeutral(double[] weights, double[] strikes) {
        assertThat(dot(weights, weights)).isCloseTo(1, within(1e-14));
        assertThat(dot(weights, strikes)).isCloseTo(0, within(1e-14));
        assertThat(dot(weights, Arrays.stream(strikes).map(k -> k * k).toArray()))
                .isCloseTo(0, within(1e-14));
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }
}
