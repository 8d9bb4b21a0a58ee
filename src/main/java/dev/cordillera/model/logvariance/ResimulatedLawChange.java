package dev.cordillera.model.logvariance;

import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;

/** Finds the change by simulating the bumped process whole. */
record ResimulatedLawChange(ConditionalLognormalPaths bumped, ConditionalLognormalLaw change)
        implements ConditionalLawChange {

    ResimulatedLawChange(ConditionalLognormalPaths bumped) {
        this(bumped, ConditionalLognormalLaw.create());
    }

    @Override
    public void reset() {
        bumped.reset();
    }

    @Override
    public void advance(int step, Shocks shocks) {
        bumped.advance(step, shocks);
    }

    @Override
    public ConditionalLognormalLaw from(ConditionalLognormalLaw unbumped) {
        bumped.law(change);
        PathRows.addScaled(change.logForward(), -1, unbumped.logForward());
        PathRows.addScaled(change.variance(), -1, unbumped.variance());
        PathRows.addScaled(change.survival(), -1, unbumped.survival());
        return change;
    }
}
