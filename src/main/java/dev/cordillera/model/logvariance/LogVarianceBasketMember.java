package dev.cordillera.model.logvariance;

import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.List;
import java.util.Optional;

/** The paths of a process whose beta is 1, as a marginal of a basket. */
public record LogVarianceBasketMember(LogVariancePaths paths) implements BasketMember {

    @Override
    public double[] factorLoadings() {
        return paths.process().driverLoadings();
    }

    @Override
    public double stepsPerYear(double horizonYears) {
        return paths.stepsPerYear(horizonYears);
    }

    @Override
    public double stepsPerYear(double horizonYears, double periodYears) {
        return paths.stepsPerYear(horizonYears, periodYears);
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        return paths.onGrid(grid, scheme);
    }

    @Override
    public boolean isReversible() {
        return true;
    }

    @Override
    public Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        return paths.reversible(grid, preparation);
    }

    @Override
    public TailDiagnostics tails() {
        return paths.tails();
    }

    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        return List.of();
    }

    @Override
    public boolean jumps() {
        return false;
    }
}
