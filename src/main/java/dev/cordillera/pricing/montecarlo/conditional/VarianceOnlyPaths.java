package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.dynamics.StochasticVolatilityPaths;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.method.Conditioning;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A model's own steps without the spot's independent noise. The rows then hold what each scheme conditions on:
 *
 * <pre>
 *                    logReturn                         variation
 * NORMAL             the return's conditional mean     its conditional variance
 * SIMPLIFIED_NORMAL  nothing                           integrated variance
 * BLACK_SCHOLES      last, an independent normal       integrated variance
 * </pre>
 */
record VarianceOnlyPaths(StochasticVolatilityPaths model, Conditioning conditioning) implements Simulable {
    @Override
    public double stepsPerYear(double horizonYears) {
        return model.stepsPerYear(horizonYears);
    }

    @Override
    public double stepsPerYear(double horizonYears, double periodYears) {
        return model.stepsPerYear(horizonYears, periodYears);
    }

    @Override
    public double weakOrder() {
        return model.weakOrder();
    }

    @Override
    public TailDiagnostics tails() {
        return model.tails();
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        DiscretisedModel plain = model.onGrid(grid, scheme);
        Supplier<Stepper> steppers = plain.steppers();
        if (conditioning == Conditioning.NORMAL) {
            return new DiscretisedModel(
                    0,
                    plain.factorDrivers(),
                    0,
                    () -> new ReturnMomentsStepper(
                            new FixedSpotShockStepper(steppers.get(), 0),
                            new FixedSpotShockStepper(steppers.get(), 1)));
        }
        boolean draws = conditioning == Conditioning.BLACK_SCHOLES;
        int drawStep = draws ? grid.steps() - 1 : -1;
        return new DiscretisedModel(
                0,
                plain.factorDrivers(),
                draws ? 1 : 0,
                () -> new IntegratedVarianceStepper(new FixedSpotShockStepper(steppers.get(), 0), drawStep));
    }

    /**
     * A return is affine in the spot's independent normal, so fixing that at 0 and at 1 gives its conditional mean and
     * standard deviation.
     */
    private record ReturnMomentsStepper(FixedSpotShockStepper atZero, FixedSpotShockStepper atOne) implements Stepper {
        @Override
        public void reset(AssetPaths[] assets) {
            atZero.reset();
            atOne.reset();
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            double[] mean = atZero.advance(step, shocks).logReturn();
            double[] raised = atOne.advance(step, shocks).logReturn();
            double[] variance = assets[0].variation();
            PathRows.add(assets[0].logReturn(), mean, 0);
            for (int p = 0; p < PathRows.SIZE; p++) {
                variance[p] += (raised[p] - mean[p]) * (raised[p] - mean[p]);
            }
        }
    }

    private record IntegratedVarianceStepper(FixedSpotShockStepper paths, int drawStep) implements Stepper {
        @Override
        public void reset(AssetPaths[] assets) {
            paths.reset();
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            AssetPaths moved = paths.advance(step, shocks);
            PathRows.add(assets[0].variation(), moved.variation(), 0);
            if (step == drawStep) {
                double[] uniforms = moved.logReturn();
                shocks.uniforms(0, 0, uniforms);
                Simd.KERNELS.inverseNormal(uniforms, assets[0].logReturn(), PathRows.SIZE);
            }
        }
    }

    /** A stepper on rows of its own, with the spot's independent normal held at one value. */
    private static final class FixedSpotShockStepper implements Shocks {
        private final Stepper stepper;
        private final AssetPaths[] assets = {AssetPaths.create()};
        private final double[] own = PathRows.create();
        private @Nullable Shocks source;

        FixedSpotShockStepper(Stepper stepper, double value) {
            this.stepper = stepper;
            Arrays.fill(own, value);
        }

        void reset() {
            Arrays.fill(assets[0].variance(), 0);
            stepper.reset(assets);
        }

        /** Returns the increments of this step alone. */
        AssetPaths advance(int step, Shocks shocks) {
            source = shocks;
            Arrays.fill(assets[0].logReturn(), 0);
            Arrays.fill(assets[0].variation(), 0);
            stepper.advance(step, this, assets);
            return assets[0];
        }

        @Override
        public double[] spot(int index) {
            return own;
        }

        @Override
        public double[] factor(int index) {
            return Objects.requireNonNull(source).factor(index);
        }

        @Override
        public void uniforms(int source, int rank, double[] out) {
            throw new IllegalStateException("A conditionally normal model has only Brownian drivers");
        }
    }
}
