package dev.cordillera.risk.adjoint;

import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.Auto;

/**
 * The plan on which derivatives to quotes are simulated. A bucket of quotes has far more noise and step bias than the price, so at the default tolerance
 * they take more paths and steps. All take the same, so that buckets add up.
 */
final class QuoteGreeksPlan {
    /** With 48 steps a year a cliquet's three-month buckets were out by half their size, and with 384 by a twentieth. */
    private static final double STEPS_PER_YEAR = 360;

    /** These leave a cliquet's larger buckets a tenth of their size as noise. */
    private static final double PATHS = 65_536;

    /** In path-steps: about a second. */
    private static final double MOST_WORK = 4e7;

    /** A sampling error below this fraction of the tolerance is that of a payoff which is its own control. */
    private static final double NEGLIGIBLE_NOISE = 1e-3;

    private QuoteGreeksPlan() {}

    /** The price's own plan, if the caller fixed the paths or the control variates leave no noise. A looser tolerance asks for less. */
    static MonteCarloPlan of(PricedTrade price, MonteCarloPlan plan) {
        Double tolerance = price.method().tolerance();
        if (tolerance == null || price.presentValue().samplingError() < NEGLIGIBLE_NOISE * tolerance) {
            return plan;
        }
        PricingProblem problem = price.trade().problem();
        double looser = Math.max(tolerance / problem.currencyTolerance(Auto.DEFAULT), 1);
        double mostWork = Math.min(
                MOST_WORK / (looser * looser), (double) problem.limits().pathSteps());
        MonteCarloPlan finer = plan.refined(STEPS_PER_YEAR, mostWork / 2);
        double growth = Math.min(PATHS / (looser * looser * plan.paths()), mostWork / finer.work());
        return growth < 2 ? finer : finer.enlarged(Integer.highestOneBit((int) growth));
    }
}
