package dev.cordillera.model.gamma;

import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.MomentTails;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.List;

/** Simulates one Variance Gamma asset: on its gamma clock, or jump by jump if the payoff needs quadratic variation. */
public record VarianceGammaPaths(GammaLaw law) implements Simulable {
    @Override
    public double stepsPerYear(double horizonYears) {
        return 0;
    }

    @Override
    public Tails tails() {
        return MomentTails.of(new GammaProcess.Stationary(law));
    }

    @Override
    public List<ExpectedJumps> expectedJumps(double from, double to) {
        return List.of(new GammaProcess.Stationary(law).expectedJumps(from, to));
    }

    @Override
    public PathModel onGrid(TimeGrid grid, Scheme scheme) {
        Simulable paths = grid.timeline().focus().needsVariation()
                ? new ShotNoisePaths(new GammaProcess.Stationary(law))
                : new ClockPaths(List.of(law), null);
        return paths.onGrid(grid, scheme);
    }

    @Override
    public List<Object> discreteDraws(Timeline timeline) {
        return timeline.focus().needsVariation() ? new GammaProcess.Stationary(law).arrivals() : List.of();
    }
}
