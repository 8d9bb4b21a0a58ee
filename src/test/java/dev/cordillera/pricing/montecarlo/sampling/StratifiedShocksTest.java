package dev.cordillera.pricing.montecarlo.sampling;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.Execution;
import dev.cordillera.math.Normal;
import dev.cordillera.math.StepFunction;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVolatilityPaths;
import dev.cordillera.model.logvariance.ExpectedVarianceCurve;
import dev.cordillera.model.logvariance.LogVariancePaths;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.ShockGenerator;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.method.Conditioning;
import dev.cordillera.pricing.method.Sampling;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StratifiedShocksTest {
    /** A wait, then three uneven periods. */
    private static final Timeline TIMELINE =
            new Timeline(new double[] {0.3, 0.35, 0.6, 1}, Timeline.PathFeature.SQUARES);

    private static final int[] STEPS = {2, 1, 3, 1};
    private static final int BLOCKS = 64;
    private static final int PATHS = BLOCKS * PathRows.SIZE;

    private static Stratification strata(double rho) {
        return new Stratification(
                rho, new StochasticVolatilityPaths.VarianceImpulseResponse(time -> 1, time -> 1, 2), 3, true);
    }

    /** Row {@code 2 step + driver} holds that shock on every path. */
    private static double[][] draw(TimeGrid grid, double rho) {
        SimulationSettings settings = new SimulationSettings(
                7,
                Scheme.ACCURATE,
                Sampling.STRATIFIED,
                Conditioning.NONE,
                false,
                strata(rho),
                PathPreparation.upTo(1, Execution.SERIAL),
                Map.of());
        DiscretisedModel model = new LogVariancePaths(new LogVarianceProcess(
                        new ExpectedVarianceCurve(StepFunction.constant(1), time -> 0, 0), 0, 1, rho, 1))
                .onGrid(grid, Scheme.ACCURATE);
        ShockGenerator shocks = settings.shocks(grid, model, Execution.SERIAL).get();
        double[][] rows = new double[2 * grid.steps()][PATHS];
        for (int block = 0; block < BLOCKS; block++) {
            shocks.startBlock(block);
            for (int row = 0; row < rows.length; row++) {
                if (row % 2 == 0) {
                    shocks.advance(row / 2);
                }
                System.arraycopy(shocks.brownian(row % 2), 0, rows[row], block * PathRows.SIZE, PathRows.SIZE);
            }
        }
        return rows;
    }

    /** The stratum, of as many as it has paths, in which each path of the first replicate lies. */
    private static int[] cells(IntToDoubleFunction probability) {
        int points = PATHS / PathStatistics.REPLICATES;
        return IntStream.range(0, points)
                .map(point -> (int) (points * probability.applyAsDouble(point * PathStatistics.REPLICATES)))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.8, 1})
    void shocksStayIndependentStandardNormals(double rho) {
        double[][] rows = draw(new TimeGrid(TIMELINE, STEPS, 0), rho);
        // Four standard errors of independent paths.
        double error = 4 / Math.sqrt(PATHS);
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            assertThat(Arrays.stream(row).sum() / PATHS).isCloseTo(0, within(error));
            assertThat(Arrays.stream(row).map(z -> z * z * z * z).sum() / PATHS).isCloseTo(3, within(10 * error));
            for (int j = 0; j <= i; j++) {
                assertThat(Simd.KERNELS.dot(row, rows[j], PATHS) / PATHS).isCloseTo(i == j ? 1 : 0, within(error));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.8})
    void everyStratumOfTheReturnsNormHoldsOnePath(double rho) {
        TimeGrid grid = new TimeGrid(TIMELINE, STEPS, 0);
        double[][] rows = draw(grid, rho);
        ChiSquaredDistribution law = new ChiSquaredDistribution(3);
        assertThat(cells(path -> {
                    double[] totals = new double[STEPS.length];
                    for (int step = 0; step < grid.steps(); step++) {
                        double spot = Math.sqrt(1 - rho * rho) * rows[2 * step][path] + rho * rows[2 * step + 1][path];
                        totals[grid.period(step)] += spot / Math.sqrt(STEPS[grid.period(step)]);
                    }
                    return law.cumulativeProbability(
                            Arrays.stream(totals).skip(1).map(z -> z * z).sum());
                }))
                .doesNotHaveDuplicates();
    }

    @Test
    void withoutCorrelationEveryStratumOfTheDirectionHoldsOnePath() {
        TimeGrid grid = new TimeGrid(TIMELINE, STEPS, 0);
        double[][] rows = draw(grid, 0);
        double[] direction = strata(0).direction(grid, Scheme.ACCURATE);
        assertThat(cells(path -> Normal.cdf(IntStream.range(0, grid.steps())
                        .mapToDouble(step -> direction[step] * rows[2 * step + 1][path])
                        .sum())))
                .doesNotHaveDuplicates();
    }

    @Test
    void aHalvedGridFollowsTheSameBrownianPath() {
        double[][] coarse = draw(new TimeGrid(TIMELINE, STEPS, 0), -0.6);
        double[][] fine = draw(new TimeGrid(TIMELINE, STEPS, 1), -0.6);
        for (int row = 0; row < coarse.length; row++) {
            int first = row / 2 * 4 + row % 2;
            for (int p = 0; p < PathRows.SIZE; p++) {
                assertThat((fine[first][p] + fine[first + 2][p]) / Math.sqrt(2))
                        .isCloseTo(coarse[row][p], within(1e-10));
            }
        }
    }

    /** Under Euler's scheme shock i reaches the n - i variances after it (Buenos Aires thesis, Example 5.8). */
    @Test
    void hullWhitesDirectionFallsLinearly() {
        TimeGrid grid = new TimeGrid(
                new Timeline(new double[] {1, 2, 3, 4}, Timeline.PathFeature.SQUARES), new int[] {1, 1, 1, 1}, 0);
        Stratification strata = new Stratification(
                0, new StochasticVolatilityPaths.VarianceImpulseResponse(time -> 1, time -> 0.04, 0), 4, true);
        double unit = 1 / Math.sqrt(14);
        assertThat(strata.direction(grid, Scheme.EULER))
                .containsExactly(new double[] {3 * unit, 2 * unit, unit, 0}, within(1e-15));
    }
}
