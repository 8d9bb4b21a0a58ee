package dev.cordillera.model.logvariance;

import dev.cordillera.paths.Rows;
import java.util.Arrays;

/** The mixing formula of Romano and Touzi: when beta is 1, M is lognormal given the factor's whole path. */
final class FactorMixing implements MixingPath {
    private final FactorStep[] steps;
    private final FactorPath factor = new FactorPath();
    private final double[] logForward = Rows.create();
    private final double[] variance = Rows.create();

    FactorMixing(FactorStep[] steps) {
        this.steps = steps;
    }

    @Override
    public void reset() {
        factor.reset();
        Arrays.fill(logForward, 0);
        Arrays.fill(variance, 0);
    }

    @Override
    public void advance(int step, double[] own, double[] shock) {
        double share = steps[step].independentShare();
        factor.advance(steps[step], shock);
        Rows.add(logForward, factor.leveraged(), 0);
        Rows.addScaled(logForward, (share - 1) / 2, factor.integrated());
        Rows.addScaled(variance, share, factor.integrated());
    }

    @Override
    public void law(MixedLaw law) {
        System.arraycopy(logForward, 0, law.logForward(), 0, Rows.SIZE);
        System.arraycopy(variance, 0, law.variance(), 0, Rows.SIZE);
        Arrays.fill(law.survival(), 1);
    }
}
