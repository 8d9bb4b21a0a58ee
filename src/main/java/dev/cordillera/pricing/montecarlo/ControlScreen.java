package dev.cordillera.pricing.montecarlo;

import dev.cordillera.paths.Control;
import java.util.BitSet;
import java.util.List;

/** Finds the controls that a sample represents well enough to fit their amounts. */
final class ControlScreen {
    /** A mean this many standard errors of independent paths from zero has missed a tail. */
    private static final double MISSED = 4;
    /** Unless it is within this share of a deviation, as the bias of the steps can be. */
    private static final double STEP_BIAS = 0.02;
    /** The paths that must share a hedge's variance, if it is to be taken up. */
    private static final double TO_TAKE = 24;
    /** And to be kept under a move. It is lower, so that a small bump does not change the controls. */
    private static final double TO_KEEP = 8;

    private ControlScreen() {}

    static BitSet choose(List<Control> controls, Sums sums) {
        return sound(controls, sums, MISSED, TO_TAKE);
    }

    /** Those of the chosen that are still sound, for a problem that may have moved. */
    static BitSet keep(BitSet chosen, List<Control> controls, Sums sums) {
        BitSet kept = sound(controls, sums, MISSED + 1, TO_KEEP);
        kept.and(chosen);
        return kept;
    }

    private static BitSet sound(List<Control> controls, Sums sums, double errors, double leastPaths) {
        BitSet sound = new BitSet();
        for (int i = 0; i < controls.size(); i++) {
            double deviation = Math.sqrt(Math.max(sums.covariance(i, i), 0));
            boolean centred = Math.abs(sums.mean(i))
                    <= deviation * Math.max(errors / Math.sqrt((double) sums.paths()), STEP_BIAS);
            sound.set(
                    i,
                    switch (controls.get(i)) {
                        case SHARED_TAIL -> true;
                        case OWN_TAIL -> centred;
                        case HEDGE -> centred && sums.pathsBehindSquares(i) >= leastPaths;
                    });
        }
        return sound;
    }
}
