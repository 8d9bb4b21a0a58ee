package dev.cordillera.model.heston;

import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.TimeGrid;
import java.util.function.Supplier;

/** Heston's variance, stepped apart from the price by the quadratic-exponential scheme. */
public record HestonVariance(HestonProcess process) implements StochasticVariance {
    @Override
    public double[] factorLoadings() {
        return new double[] {process.rho()};
    }

    @Override
    public Supplier<VarianceStepper> varianceOnGrid(TimeGrid grid) {
        return () -> new QuadraticExponentialVariance(
                new QuadraticExponentialStepper(process, grid, QuadraticExponentialStepper.SpotNoise.BY_STEP),
                PathRows.create());
    }

    @Override
    public ReversibleVariance reversibleOnGrid(TimeGrid grid) {
        return ReversibleHestonVariance.on(process, grid);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record QuadraticExponentialVariance(QuadraticExponentialStepper scheme, double[] state)
            implements VarianceStepper {
        @Override
        public void reset() {
            scheme.reset(state);
        }

        @Override
        public void variance(int step, double[] out) {
            System.arraycopy(state, 0, out, 0, PathRows.SIZE);
        }

        @Override
        public void advance(int step, Shocks shocks, double[] integrated, double[] noise) {
            scheme.advanceVariance(step, shocks, state, integrated, noise);
        }
    }
}
