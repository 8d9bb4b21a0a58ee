package dev.cordillera.pricing.laplace;

import dev.cordillera.math.Execution;
import dev.cordillera.math.LaplaceInversion;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.MethodSpec;

/**
 * How hard an inversion tries.
 *
 * @param tolerance in the unit of the payoff
 */
record Effort(LaplaceInversion rule, double tolerance, int maxTerms, Execution execution) {
    /** Only a law with kinks away from its lower edge uses them all. */
    private static final int FORMULA_TERMS = 8192;

    /** For a transform given by a formula. The margin keeps finite differences of prices clean. */
    static Effort forFormula(Problem problem, MethodSpec method) {
        return new Effort(
                LaplaceInversion.BALANCED, problem.fineTolerance(method) / 10, FORMULA_TERMS, problem.execution());
    }
}
