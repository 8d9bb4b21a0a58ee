package dev.cordillera.pricing.montecarlo.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.Normal;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.BridgeSchedule;
import dev.cordillera.paths.BrownianBridgeShocks;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrownianBridgeShocksTest {
    private static final Timeline TIMELINE =
            new Timeline(new double[] {0.1, 0.15, 0.9, 1, 2.5}, Timeline.PathFeature.LEVELS);
    private static final int[] STEPS = {3, 1, 6, 2, 5};

    /** Path d has a normal of 1 in dimension d and 0 in the others, so the paths are the columns of the bridge's matrix. */
    private static double[][] matrix(TimeGrid grid, boolean acrossPeriods) {
        Uniforms unitVectors = (dimension, block, out) -> {
            Arrays.fill(out, 0.5);
            out[dimension] = Normal.cdf(1);
        };
        BrownianBridgeShocks shocks = new BrownianBridgeShocks(
                unitVectors, new BridgeSchedule[] {new BridgeSchedule(grid, acrossPeriods)}, 1, 0);
        shocks.startBlock(0);
        double[][] rows = new double[grid.steps()][];
        for (int step = 0; step < rows.length; step++) {
            shocks.advance(step);
            rows[step] = shocks.brownian(0).clone();
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void incrementsAreIndependentStandardNormals(boolean acrossPeriods) {
        double[][] rows = matrix(new TimeGrid(TIMELINE, STEPS, 1), acrossPeriods);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                // The inverse normal is good to 1e-9.
                assertThat(Simd.KERNELS.dot(rows[i], rows[j], PathRows.SIZE)).isCloseTo(i == j ? 1 : 0, within(1e-8));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHalvedGridFollowsTheSameBrownianPath(boolean acrossPeriods) {
        double[][] coarse = matrix(new TimeGrid(TIMELINE, STEPS, 0), acrossPeriods);
        double[][] fine = matrix(new TimeGrid(TIMELINE, STEPS, 1), acrossPeriods);
        for (int step = 0; step < coarse.length; step++) {
            for (int p = 0; p < fine.length; p++) {
                assertThat((fine[2 * step][p] + fine[2 * step + 1][p]) / Math.sqrt(2))
                        .isCloseTo(coarse[step][p], within(1e-12));
            }
        }
    }
}
