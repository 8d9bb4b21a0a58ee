package dev.cordillera.model.logvariance;

import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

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
        addStep(factor, steps[step], shocks, 1, logForward, variance);
    }

    private static void addStep(
            LogVarianceFactorPath factor,
            LogVarianceStep step,
            Shocks shocks,
            double sign,
            double[] logForward,
            double[] variance) {
        double share = step.independentShare();
        factor.advance(step, shocks);
        PathRows.addScaled(logForward, sign, factor.leveraged());
        PathRows.addScaled(logForward, sign * (share - 1) / 2, factor.integrated());
        PathRows.addScaled(variance, sign * share, factor.integrated());
    }

    @Override
    public void law(ConditionalLognormalLaw law) {
        System.arraycopy(logForward, 0, law.logForward(), 0, PathRows.SIZE);
        System.arraycopy(variance, 0, law.variance(), 0, PathRows.SIZE);
        Arrays.fill(law.survival(), 1);
    }

    /** A bump of part of the curve leaves the factors alone, so only the steps that it touches are taken again, twice. */
    @Override
    public ConditionalLawChange changeUnder(LogVarianceProcess bumped, LogVarianceStep[] bumpedSteps) {
        BitSet touched = new BitSet();
        boolean sameFactors = true;
        for (int step = 0; step < steps.length; step++) {
            touched.set(step, !bumpedSteps[step].equals(steps[step]));
            sameFactors &= bumpedSteps[step].movesFactorsAs(steps[step]);
        }
        return sameFactors && 2 * touched.cardinality() < steps.length
                ? new LocalLawChange(bumpedSteps, touched)
                : ConditionalLognormalPaths.super.changeUnder(bumped, bumpedSteps);
    }

    private final class LocalLawChange implements ConditionalLawChange {
        private final LogVarianceStep[] bumpedSteps;
        private final BitSet touched;
        private final LogVarianceFactorPath scratch = new LogVarianceFactorPath();
        private final ConditionalLognormalLaw change = ConditionalLognormalLaw.create();
        private boolean changed;

        LocalLawChange(LogVarianceStep[] bumpedSteps, BitSet touched) {
            this.bumpedSteps = bumpedSteps;
            this.touched = touched;
        }

        @Override
        public void reset() {
            Arrays.fill(change.logForward(), 0);
            Arrays.fill(change.variance(), 0);
            changed = false;
        }

        @Override
        public void advance(int step, Shocks shocks) {
            if (touched.get(step)) {
                scratch.startAt(factor);
                addStep(scratch, bumpedSteps[step], shocks, 1, change.logForward(), change.variance());
                scratch.startAt(factor);
                addStep(scratch, steps[step], shocks, -1, change.logForward(), change.variance());
                changed = true;
            }
        }

        @Override
        public @Nullable ConditionalLognormalLaw from(ConditionalLognormalLaw unbumped) {
            return changed ? change : null;
        }
    }
}
