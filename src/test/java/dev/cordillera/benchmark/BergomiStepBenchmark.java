package dev.cordillera.benchmark;

import dev.cordillera.model.BergomiTwoFactor;
import dev.cordillera.model.ForwardVariance;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds per path-step of two-factor Bergomi's variance and its noise, on one thread, with the normals given. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class BergomiStepBenchmark {
    private static final int STEPS = 63;

    private final double[] integrated = PathRows.create();
    private final double[] noise = PathRows.create();
    private final Shocks shocks = new GivenNormals(new Random(1));
    private final StochasticVariance.VarianceStepper stepper = new BergomiTwoFactor(
                    List.of(new ForwardVariance(1, 0.04)), 1.74, 0.245, 5.35, 0.28, 0, -0.759, -0.487)
            .dynamics(Pricing.market(Pricing.MARKET).underlying("A", ""))
            .find(StochasticVariance.class)
            .orElseThrow()
            .varianceOnGrid(
                    new TimeGrid(new Timeline(new double[] {0.25}, Timeline.PathFeature.LEVELS), new int[] {STEPS}, 0))
            .get();

    @Benchmark
    @OperationsPerInvocation(PathRows.SIZE * STEPS)
    public double[] advance() {
        stepper.reset();
        for (int step = 0; step < STEPS; step++) {
            stepper.advance(step, shocks, integrated, noise);
        }
        return noise;
    }

    /** The same three rows at every step. */
    private static final class GivenNormals implements Shocks {
        private final double[][] rows = PathRows.create(3);

        GivenNormals(Random random) {
            for (double[] row : rows) {
                Arrays.setAll(row, p -> random.nextGaussian());
            }
        }

        @Override
        public double[] spot(int index) {
            return rows[0];
        }

        @Override
        public double[] factor(int index) {
            return rows[1 + index];
        }

        @Override
        public void uniforms(int source, int rank, double[] out) {
            throw new AssertionError("It has only Brownian drivers");
        }
    }
}
