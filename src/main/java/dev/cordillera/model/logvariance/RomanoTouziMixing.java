package dev.cordillera.model.logvariance;

import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import java.util.Arrays;

/** The mixing formula of Romano and Touzi: when beta is 1, M is lognormal given the factors' whole paths. */
final class RomanoTouziMixing implements ConditionalLognormalPaths {
    private final LogVarianceStep[] steps;
    private final LogVarianceFactorPath factor = new LogVarianceFactorPath();
    private final double[] logForward = PathRows.create();
    private final double[] variance = PathRows.create();

    RomanoTouziMixing(LogVarianceStep[] steps) {
        this.steps = steps;
    }

    @Override
    public void reset() {
        factor.reset();
        Arrays.fill(logForward, 0);
        Arrays.fill(variance, 0);
    }

    @Override
    public void advance(int step, Shocks shocks) {
        double share = steps[step].independentShare();
        factor.advance(steps[step], shocks);
        PathRows.add(logForward, factor.leveraged(), 0);
        PathRows.addScaled(logForward, (share - 1) / 2, factor.integrated());
        PathRows.addScaled(variance, share, factor.integrated());
    }

    @Override
    public void law(ConditionalLognormalLaw law) {
        System.arraycopy(logForward, 0, law.logForward(), 0, PathRows.SIZE);
        System.arraycopy(variance, 0, law.variance(), 0, PathRows.SIZE);
        Arrays.fill(law.survival(), 1);
    }
}
