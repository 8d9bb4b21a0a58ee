package dev.cordillera.model.variancegamma;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import java.util.List;

/**
 * Steps assets that move by jumps alone, with a drift. They have no Brownian motion in time to take it, so each log price gains
 * the drift times {@link VarianceGammaProcess#volatilityIntegral}, as a lognormal asset of the same variance would.
 */
record DriftedJumpStepper(Stepper undrifted, TimeGrid grid, List<VarianceGammaProcess> processes, List<Double> drifts)
        implements Stepper {
    @Override
    public void reset(AssetPaths[] assets) {
        undrifted.reset(assets);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        undrifted.advance(step, shocks, assets);
        for (int j = 0; j < assets.length; j++) {
            double gain = drifts.get(j) * processes.get(j).volatilityIntegral(grid.time(step), grid.time(step + 1));
            PathRows.affine(assets[j].logReturn(), 1, assets[j].logReturn(), gain);
        }
    }
}
