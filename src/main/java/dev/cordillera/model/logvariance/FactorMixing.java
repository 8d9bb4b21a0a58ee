package dev.cordillera.model.logvariance;

import dev.cordillera.paths.Rows;
import java.util.Arrays;

/** The mixing formula of Romano and Touzi: when beta is 1, M is lognormal given the factor's whole path. */
final class FactorMixing implements MixingPath {
    private final FactorStep[] steps;
    private final FactorPath factor = new FactorPath();
    private final double[] drift = Rows.create();
    private final double[] spread = Rows.create();

    FactorMixing(FactorStep[] steps) {
        this.steps = steps;
    }

    @Override
    public void reset() {
        factor.reset();
        Arrays.fill(drift, 0);
        Arrays.fill(spread, 0);
    }

    @Override
    public void advance(int step, double[] own, double[] shock) {
        double share = steps[step].independentShare();
        factor.advance(steps[step], shock);
        Rows.add(drift, factor.leveraged(), 0);
        Rows.addScaled(drift, (share - 1) / 2, factor.integrated());
        Rows.addScaled(spread, share, factor.integrated());
    }

    @Override
    public void law(MixedLaw law) {
        System.arraycopy(drift, 0, law.logForward(), 0, Rows.SIZE);
        System.arraycopy(spread, 0, law.variance(), 0, Rows.SIZE);
        Arrays.fill(law.survival(), 1);
    }
}
