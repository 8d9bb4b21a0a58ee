package dev.cordillera.model.variancegamma;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.math.GammaQuantile;
import dev.cordillera.model.dynamics.DriftablePaths;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.MomentBasedTails;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a gamma process jump by jump, by Bondesson's shot-noise series. A Sato increment has finitely many jumps,
 * and all are drawn. Where there are infinitely many, the series is truncated, and its remainder is drawn as one gamma
 * variate. The return is still exact; only the squares of the remaining small jumps are replaced, by their mean given
 * their sum.
 */
public record ShotNoisePaths(VarianceGammaProcess process) implements DriftablePaths {
    /** Jumps beyond this depth hold {@code exp(-14)}, under a millionth, of the quadratic variation. */
    private static final double TRUNCATION_DEPTH = 7;
    /** The limit on the expected jumps drawn in each direction on one path. */
    private static final double MAX_EXPECTED_JUMPS = 5_000;
    /**
     * Up to this many jumps are drawn singly even where one gamma variate would do, since that keeps the paths the same
     * when time is rolled forward.
     */
    private static final double MAX_OPTIONAL_JUMPS = 200;

    /** Puts the nu that a refusal suggests just inside the limit. */
    private static final double SUGGESTED_NU_MARGIN = 1.001;

    /**
     * The series of one time step.
     *
     * @param depth the depth up to which jumps are drawn singly
     * @param remainder the quantiles of the remainder of the series, divided by its scale; null if there is no remainder
     */
    record ShotNoiseStep(
            VarianceGammaProcess.ShotNoiseSeries jumps,
            double depth,
            @Nullable GammaQuantile remainder,
            double correction) {}

    @Override
    public double stepsPerYear(double horizonYears) {
        return 0;
    }

    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        return process.arrivalParameters();
    }

    @Override
    public DiscretisedModel withDrifts(TimeGrid grid, Scheme scheme, PathPreparation preparation, List<Double> drifts) {
        return onGrid(grid, scheme)
                .decorated(stepper -> new DriftedJumpStepper(stepper, grid, List.of(process), drifts));
    }

    @Override
    public TailDiagnostics tails() {
        return MomentBasedTails.of(process);
    }

    @Override
    public List<ExpectedJumps> expectedJumps(double from, double to) {
        return List.of(process.expectedJumps(from, to));
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        // A refusal should name the horizon rather than the first step that fails.
        process.between(0, grid.timeline().horizon());
        QuantileTableCache tables = new QuantileTableCache();
        ShotNoiseStep[] steps = new ShotNoiseStep[grid.steps()];
        Arrays.setAll(steps, step -> step(grid, step, tables));
        double expected = Arrays.stream(steps)
                .mapToDouble(step -> step.jumps().shape() * step.depth())
                .sum();
        if (expected > MAX_EXPECTED_JUMPS) {
            double nu = steps[0].jumps().scales().nu();
            throw new UnsupportedCombination(
                    "/model/nu",
                    "is too small to simulate this contract jump by jump; use the method FFT, a nu of at least "
                            + Require.text(SUGGESTED_NU_MARGIN * nu * expected / MAX_EXPECTED_JUMPS)
                            + ", or BLACK_SCHOLES");
        }
        return new DiscretisedModel(0, 0, ShotNoiseStepper.SOURCES, () -> new ShotNoiseStepper(steps));
    }

    private ShotNoiseStep step(TimeGrid grid, int step, QuantileTableCache tables) {
        double from = grid.time(step);
        double to = grid.time(step + 1);
        VarianceGammaProcess.ShotNoiseSeries jumps = process.jumps(from, to);
        double correction = process.total(from, to, VarianceGammaLaw::martingaleCorrection);
        if (Double.isFinite(jumps.depth())) {
            return new ShotNoiseStep(jumps, jumps.depth(), null, correction);
        }
        boolean oneByOne =
                grid.timeline().focus().needsVariation() || jumps.shape() * TRUNCATION_DEPTH <= MAX_OPTIONAL_JUMPS;
        return new ShotNoiseStep(jumps, oneByOne ? TRUNCATION_DEPTH : 0, tables.gamma(jumps.shape()), correction);
    }
}
