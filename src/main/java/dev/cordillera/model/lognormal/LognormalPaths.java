package dev.cordillera.model.lognormal;

import dev.cordillera.model.dynamics.BasketMemberWithMoments;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.List;
import java.util.Optional;

/** Exact lognormal steps. Euler's scheme on the logarithm is the same thing. */
public record LognormalPaths(double volatility) implements BasketMemberWithMoments {
    @Override
    public double stepsPerYear(double horizonYears) {
        return 0;
    }

    @Override
    public double[] factorLoadings() {
        return new double[0];
    }

    @Override
    public double logMoment(double from, double to, double power) {
        return power * (power - 1) / 2 * volatility * volatility * (to - from);
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        Stepper stepper = new Stepper() {
            @Override
            public void reset(AssetPaths[] assets) {}

            @Override
            public void advance(int step, Shocks shocks, AssetPaths[] assets) {
                double variance = volatility * volatility * grid.length(step);
                addReturns(assets[0].logReturn(), shocks.spot(0), variance);
                if (grid.timeline().focus().needsVariation()) {
                    PathRows.affine(assets[0].variation(), 1, assets[0].variation(), variance);
                }
            }
        };
        return new DiscretisedModel(1, 0, 0, () -> stepper);
    }

    @Override
    public boolean isReversible() {
        return true;
    }

    @Override
    public Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        return Optional.of(ReversibleLognormalStepper.model(this, grid));
    }

    private static void addReturns(double[] logReturn, double[] normals, double variance) {
        double deviation = Math.sqrt(variance);
        double mean = -variance / 2;
        for (int p = 0; p < PathRows.SIZE; p++) {
            logReturn[p] += mean + deviation * normals[p];
        }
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
