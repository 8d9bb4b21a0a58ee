package dev.cordillera.pricing.convolution;

import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.Fft;

/**
 * The two error targets of a convolution, in units of the payoff.
 *
 * @param preferred the target while refining is cheap
 * @param required the target at any cost, up to the work limit
 */
record ConvolutionTolerance(double preferred, double required) {
    /** The work limit. Work is counted in option prices, not in time, so refining stops alike on every machine. */
    private static final double MAX_WORK = 2e6;

    /** The fixed cost of pricing a slice of options, in option prices. */
    static final int SLICE_SETUP_WORK = 100;

    /** A looser request is tightened to this multiple of the preferred error, since Greeks reuse the plan. */
    private static final double MAX_REQUIRED_OVER_PREFERRED = 100;

    /** The preferred error is the problem's fine tolerance, and the required one is the request's. */
    static ConvolutionTolerance of(PricingProblem problem, Fft method) {
        double fine = problem.fineTolerance(method);
        return new ConvolutionTolerance(fine, Math.min(problem.tolerance(method), MAX_REQUIRED_OVER_PREFERRED * fine));
    }

    /** Whether to stop refining. Once the work exceeds {@code cheapWork}, only the required error must be met. */
    boolean shouldStop(double error, double work, double cheapWork) {
        return !(error > (work > cheapWork ? required : preferred)) || work > MAX_WORK;
    }
}
