package dev.cordillera.model.logvariance;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;

/** Steps the asset when beta is 1. */
final class LognormalStepper implements Stepper {
    private final FactorStep[] steps;
    private final FactorPath factor = new FactorPath();
    private final double[] diffusion = Rows.create();

    LognormalStepper(FactorStep[] steps) {
        this.steps = steps;
    }

    @Override
    public void reset(AssetPaths[] assets) {
        factor.reset();
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        factor.advance(steps[step], shocks.brownian(1));
        factor.diffusion(steps[step], shocks.brownian(0), diffusion);
        Rows.addScaled(diffusion, -0.5, factor.integrated());
        Rows.add(assets[0].logReturn(), diffusion, 0);
        Rows.add(assets[0].variation(), factor.integrated(), 0);
    }
}
