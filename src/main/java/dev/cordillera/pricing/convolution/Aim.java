package dev.cordillera.pricing.convolution;

import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.Fft;

/**
 * The errors to aim for, in units of the payoff.
 *
 * @param fine wherever that is cheap
 * @param needed at any cost within the limit
 */
record Aim(double fine, double needed) {
    /** Work is counted in option prices or their like, so that it stops at the same place on every machine. */
    private static final double MOST_WORK = 2e6;

    /** What a slice of options costs before its first strike. */
    static final int SLICE_WORK = 100;

    /** A loose tolerance is tightened to a hundred times the fine one, since differences are taken on the plan. */
    static Aim of(Problem problem, Fft method) {
        double fine = problem.fineTolerance(method);
        return new Aim(fine, Math.min(problem.tolerance(method), 100 * fine));
    }

    /** Whether to stop refining, given the work that counts as cheap. */
    boolean settlesFor(double error, double work, double cheap) {
        return !(error > (work > cheap ? needed : fine)) || work > MOST_WORK;
    }
}
