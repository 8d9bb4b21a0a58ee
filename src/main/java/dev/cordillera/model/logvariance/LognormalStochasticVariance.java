package dev.cordillera.model.logvariance;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;

/** The variance of a process whose beta is 1, stepped apart from the price. */
public record LognormalStochasticVariance(LogVarianceProcess process) implements StochasticVariance {

    @Override
    public double[] factorLoadings() {
        return process.driverLoadings();
    }

    @Override
    public Supplier<VarianceStepper> varianceOnGrid(TimeGrid grid) {
        LogVarianceStep[] steps = LogVarianceStep.along(process, grid, Scheme.ACCURATE);
        double[] logMedians = logMedians(grid);
        return () -> new FactorStepper(process, steps, logMedians, new LogVarianceFactorPath());
    }

    @Override
    public ReversibleVariance reversibleOnGrid(TimeGrid grid) {
        return ReversibleLogVariance.variance(process, grid);
    }

    /** Of v, at the start of each step and at the horizon. */
    double[] logMedians(TimeGrid grid) {
        double[] logMedians = new double[grid.steps() + 1];
        Arrays.setAll(
                logMedians,
                step -> FastMath.log(process.mean().at(grid.time(step))) - process.logVariance(grid.time(step)) / 2);
        return logMedians;
    }

    record FactorStepper(
            LogVarianceProcess process, LogVarianceStep[] steps, double[] logMedians, LogVarianceFactorPath factors)
            implements VarianceStepper {
        @Override
        public void reset() {
            factors.reset();
        }

        @Override
        public void variance(int step, double[] out) {
            factors.logVariance(process, logMedians[step], out);
            Simd.KERNELS.exp(out, out, PathRows.SIZE);
        }

        @Override
        public void advance(int step, Shocks shocks, double[] integrated, double[] noise) {
            factors.advance(steps[step], shocks);
            factors.diffusion(steps[step], shocks.spot(0), noise);
            System.arraycopy(factors.integrated(), 0, integrated, 0, PathRows.SIZE);
        }
    }
}
