package dev.cordillera.model.logvariance;

import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import java.util.Arrays;

/**
 * With beta below 1 the price feeds back into its volatility, and no mixing formula holds. So the price is simulated,
 * and only the last step is taken as lognormal, at its starting volatility. A single first-order step keeps the
 * scheme's weak order at two. Absorption is a survival probability rather than a draw, which keeps prices continuous in
 * the parameters.
 */
final class LastStepMixing implements ConditionalLognormalPaths {
    private final LogVarianceStep[] steps;
    private final CevStepper stepper;
    private final AssetPaths[] assets = {AssetPaths.create()};
    private final double[] before = PathRows.create();
    private final double[] scale = PathRows.create();
    private final double[] survival = PathRows.create();
    private double share;

    LastStepMixing(LogVarianceStep[] steps, double beta) {
        this.steps = steps;
        this.stepper = new CevStepper(steps, beta, Scheme.ACCURATE);
    }

    @Override
    public void reset() {
        stepper.reset(assets);
        Arrays.fill(assets[0].logReturn(), 0);
    }

    @Override
    public void advance(int step, Shocks shocks) {
        System.arraycopy(assets[0].logReturn(), 0, before, 0, PathRows.SIZE);
        stepper.localScale(scale);
        System.arraycopy(stepper.survival(), 0, survival, 0, PathRows.SIZE);
        stepper.move(step, shocks, assets[0]);
        share = steps[step].independentShare();
    }

    @Override
    public void law(ConditionalLognormalLaw law) {
        System.arraycopy(survival, 0, law.survival(), 0, PathRows.SIZE);
        double[] logForward = law.logForward();
        double[] variance = law.variance();
        double[] integrated = stepper.factor().integrated();
        double[] leveraged = stepper.factor().leveraged();
        for (int p = 0; p < PathRows.SIZE; p++) {
            double local = scale[p] * scale[p] * integrated[p];
            logForward[p] = before[p] + scale[p] * leveraged[p] + (share - 1) / 2 * local;
            variance[p] = share * local;
        }
    }
}
