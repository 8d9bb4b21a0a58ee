package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import java.util.BitSet;
import java.util.List;

/**
 * Selects the control variates whose coefficients a sample can estimate. A heavy-tailed control biases a bounded
 * payoff, because the sample misses part of the control's mean.
 */
public final class ControlVariateScreen {
    /**
     * A control is dropped when its sample mean is over this many standard errors from its true mean of zero. The
     * standard error is that of independent paths.
     */
    private static final double MOST_STANDARD_ERRORS = 4;
    /** A sample mean within this fraction of a standard deviation is accepted anyway: step bias can be that large. */
    private static final double STEP_BIAS_ALLOWANCE = 0.02;
    /** The effective number of paths that must make up a hedge's variance for it to be chosen. */
    private static final double LEAST_PATHS_TO_CHOOSE = 24;
    /** The same for it to be kept after a bump. It is lower, so that a small bump does not change the controls. */
    private static final double LEAST_PATHS_TO_KEEP = 8;

    private ControlVariateScreen() {}

    public static BitSet choose(List<ControlVariateKind> controls, PathStatistics statistics) {
        return reliable(controls, statistics, MOST_STANDARD_ERRORS, LEAST_PATHS_TO_CHOOSE);
    }

    /** The chosen controls that still pass, on looser thresholds, for a problem that may have been bumped. */
    public static BitSet keep(BitSet chosen, List<ControlVariateKind> controls, PathStatistics statistics) {
        BitSet kept = reliable(controls, statistics, MOST_STANDARD_ERRORS + 1, LEAST_PATHS_TO_KEEP);
        kept.and(chosen);
        return kept;
    }

    private static BitSet reliable(
            List<ControlVariateKind> controls, PathStatistics statistics, double errors, double leastPaths) {
        BitSet passed = new BitSet();
        for (int i = 0; i < controls.size(); i++) {
            double deviation = Math.sqrt(Math.max(statistics.covariance(i, i), 0));
            boolean centred = Math.abs(statistics.mean(i))
                    <= deviation * Math.max(errors / Math.sqrt((double) statistics.paths()), STEP_BIAS_ALLOWANCE);
            passed.set(
                    i,
                    switch (controls.get(i)) {
                        case SHARED_TAIL -> true;
                        case OWN_TAIL -> centred;
                        case HEDGE -> centred && statistics.effectivePaths(i) >= leastPaths;
                    });
        }
        return passed;
    }
}
