package dev.cordillera.pricing.laplace;

import dev.cordillera.math.Execution;
import dev.cordillera.math.LaplaceInversion;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.MethodSpec;

/**
 * The rule, tolerance and limit on terms of a Laplace inversion.
 *
 * @param tolerance in the unit of the payoff
 */
record InversionSettings(LaplaceInversion rule, double tolerance, int maxTerms, Execution execution) {
    /** Only a distribution with kinks away from its lower cutoff needs this many terms. */
    private static final int MAX_FORMULA_TERMS = 8192;

    /** Inverting this many times more accurately than the fine tolerance keeps finite differences of prices clean. */
    private static final double TOLERANCE_MARGIN = 10;

    /** The settings for a transform that is given by a formula. */
    static InversionSettings forFormula(PricingProblem problem, MethodSpec method) {
        return new InversionSettings(
                LaplaceInversion.BALANCED,
                problem.fineTolerance(method) / TOLERANCE_MARGIN,
                MAX_FORMULA_TERMS,
                problem.execution());
    }
}
