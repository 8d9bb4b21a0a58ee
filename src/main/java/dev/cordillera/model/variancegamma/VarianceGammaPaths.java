package dev.cordillera.model.variancegamma;

import dev.cordillera.model.dynamics.DriftablePaths;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.MomentBasedTails;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.List;

/** Simulates one Variance Gamma asset: on its gamma clock, or jump by jump if the payoff needs quadratic variation. */
public record VarianceGammaPaths(VarianceGammaLaw law) implements DriftablePaths {
    @Override
    public double stepsPerYear(double horizonYears) {
        return 0;
    }

    @Override
    public DiscretisedModel withDrifts(TimeGrid grid, Scheme scheme, PathPreparation preparation, List<Double> drifts) {
        return onGrid(grid, scheme)
                .decorated(stepper -> new DriftedJumpStepper(
                        stepper, grid, List.of(new VarianceGammaProcess.LevyProcess(law)), drifts));
    }

    @Override
    public TailDiagnostics tails() {
        return MomentBasedTails.of(new VarianceGammaProcess.LevyProcess(law));
    }

    @Override
    public List<ExpectedJumps> expectedJumps(double from, double to) {
        return List.of(new VarianceGammaProcess.LevyProcess(law).expectedJumps(from, to));
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        Simulable paths = grid.timeline().focus().needsVariation()
                ? new ShotNoisePaths(new VarianceGammaProcess.LevyProcess(law))
                : new GammaClockPaths(List.of(law), null);
        return paths.onGrid(grid, scheme);
    }

    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        return timeline.focus().needsVariation()
                ? new VarianceGammaProcess.LevyProcess(law).arrivalParameters()
                : List.of();
    }
}
