package dev.cordillera.model.forwardvariance;

import dev.cordillera.math.Execution;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.model.dynamics.DriftablePaths;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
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
 * Exact simulation over consecutive reset periods. The stock is held constant until the first begins, since no
 * simulated payoff observes it before then.
 */
public record ForwardVariancePaths(ForwardVarianceFactors factors, ForwardSkewRule rule, List<ResetPeriod> periods)
        implements DriftablePaths {

    /** Each period's work grows with all earlier jumps, so both the jumps and jumps times periods are limited. */
    private static final int MAX_EXPECTED_JUMPS = 1_000;

    private static final int MAX_JUMPS_TIMES_PERIODS = 200_000;

    /** A callback for each block of paths after each period. */
    @FunctionalInterface
    public interface ResetPeriodObserver {

        /** Receives the block that starts at path number {@code firstPath}, with its ln M in {@code logReturn}. */
        void after(int period, int firstPath, ResetPeriodStepper rows, double[] logReturn);
    }

    @Override
    public double stepsPerYear(double horizonYears) {
        return 0;
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        return onGrid(grid, 0);
    }

    @Override
    public DiscretisedModel withDrifts(TimeGrid grid, Scheme scheme, PathPreparation preparation, List<Double> drifts) {
        return onGrid(grid, drifts.get(0));
    }

    private DiscretisedModel onGrid(TimeGrid grid, double drift) {
        return new DiscretisedModel(0, 0, PeriodRandomNumbers.SOURCES, () -> new Stepper() {
            private final ResetPeriodStepper rows = new ResetPeriodStepper(ForwardVariancePaths.this, drift);

            @Override
            public void reset(AssetPaths[] assets) {
                rows.reset();
            }

            @Override
            public void advance(int step, Shocks shocks, AssetPaths[] assets) {
                while (rows.nextEndsBy(grid.time(step + 1))) {
                    rows.advance(shocks::uniforms, assets[0].logReturn());
                }
            }
        });
    }

    @Override
    public TailDiagnostics tails() {
        return new ForwardVarianceTails(this);
    }

    /** Why simulation would be too much work, as a clause for a refusal that says what to change. */
    public Optional<String> refusalReason() {
        return excessOfJumps(factors, horizon(), periods.size());
    }

    /** The same for any simulation that applies the jumps up to a horizon to this many forward variances. */
    static Optional<String> excessOfJumps(ForwardVarianceFactors factors, double horizon, int periods) {
        double jumps = factors.jumps() ? factors.intensity() * horizon : 0;
        double most = Math.min(MAX_EXPECTED_JUMPS, (double) MAX_JUMPS_TIMES_PERIODS / periods);
        return jumps <= most
                ? Optional.empty()
                : Optional.of("a path of " + periods + " periods may expect at most " + (int) most
                        + " jumps of variance, and this one expects " + Math.round(jumps)
                        + "; lower referenceSmile's jumpIntensity, or set varianceJumpMean to 0");
    }

    /** Simulates blocks of Sobol paths in order, for statistics that are not the mean of a payoff. */
    public void sample(int blocks, long seed, Execution execution, ResetPeriodObserver observer) {
        Uniforms uniforms = new ScrambledSobol(seed);
        ResetPeriodStepper rows = new ResetPeriodStepper(this, 0);
        double[] logReturn = PathRows.create();
        for (int block = 0; block < blocks; block++) {
            int index = block;
            PeriodRandomNumbers.UniformSupplier supply =
                    (source, rank, out) -> uniforms.fill(rank * PeriodRandomNumbers.SOURCES + source, index, out);
            rows.reset();
            Arrays.fill(logReturn, 0);
            for (int period = 0; period < periods.size(); period++) {
                execution.checkpoint();
                rows.advance(supply, logReturn);
                observer.after(period, block * PathRows.SIZE, rows, logReturn);
            }
        }
    }

    /** The intensity of the jumps, or 0 if they move neither the variances nor the stock. */
    double intensity() {
        return factors.jumps() ? factors.intensity() : rule.intensity();
    }

    double horizon() {
        return periods.get(periods.size() - 1).to();
    }

    /** Whether every period's variance is known now. */
    boolean hasDeterministicVariance() {
        return factors.omega() == 0 || (periods.size() == 1 && periods.get(0).from() == 0);
    }
}
