package dev.cordillera.model.forwardvariance;

import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.math.StepFunction.ConstantInterval;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.dynamics.MomentBasedTails;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.jump.PoissonQuantile;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Draws a forward swap's rate on the exercise date, over its rate today, in one exact step. That ratio is a positive
 * martingale, so the engine can take it for M.
 *
 * @param periods each with today's forward variance
 */
record ForwardSwapRatePaths(ForwardVarianceFactors factors, double exercise, List<ConstantInterval> periods)
        implements Simulable {
    ForwardSwapRatePaths {
        Optional<String> excess = ForwardVariancePaths.excessOfJumps(factors, exercise, periods.size());
        if (excess.isPresent()) {
            throw new WorkLimitExceeded("/model", excess.get());
        }
    }

    @Override
    public double stepsPerYear(double horizonYears) {
        return 0;
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        return new DiscretisedModel(0, 0, PeriodRandomNumbers.SOURCES, SwapRateStepper::new);
    }

    /** The rate's tail is no heavier than that of its most volatile forward variance, taken as lognormal. */
    @Override
    public TailDiagnostics tails() {
        double logVariance = periods.stream()
                .mapToDouble(period -> factors.logSecondMoment(exercise, period.from() - exercise))
                .max()
                .orElse(0);
        return MomentBasedTails.of((from, to, power) -> power * (power - 1) / 2 * logVariance);
    }

    @Override
    public boolean jumps() {
        return factors.jumps();
    }

    private final class SwapRateStepper implements Stepper {
        private final ForwardVarianceFactorState state = new ForwardVarianceFactorState(factors.apartFromSpot());
        private final PeriodRandomNumbers draws = new PeriodRandomNumbers();
        private final double expectedJumps = factors.jumps() ? factors.intensity() * exercise : 0;
        private final PoissonQuantile poisson = new PoissonQuantile(expectedJumps);
        private final double total = periods.stream()
                .mapToDouble(period -> period.value() * period.length())
                .sum();
        private final double[] noSpot = PathRows.create();
        private final double[] counts = PathRows.create();
        private final double[] ratios = PathRows.create();
        private final double[] rate = PathRows.create();

        @Override
        public void reset(AssetPaths[] assets) {
            state.reset();
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            if (step > 0) {
                return;
            }
            draws.select(shocks::uniforms, 0);
            draws.uniforms(PeriodRandomNumbers.DrawPurpose.JUMP_COUNT, counts);
            poisson.tabulate(expectedJumps);
            Arrays.setAll(counts, path -> poisson.at(counts[path]));
            state.advance(exercise, noSpot, counts, draws);
            Arrays.fill(rate, 0);
            for (ConstantInterval period : periods) {
                state.ratios(period.from() - exercise, ratios);
                PathRows.addScaled(rate, period.value() * period.length() / total, ratios);
            }
            Simd.KERNELS.log(rate, rate, PathRows.SIZE);
            PathRows.addScaled(assets[0].logReturn(), 1, rate);
        }
    }
}
