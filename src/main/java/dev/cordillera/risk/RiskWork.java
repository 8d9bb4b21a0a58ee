package dev.cordillera.risk;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.contract.payoff.RankedPayoff;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.WorkLimit;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.SimulatedPlan;
import dev.cordillera.pricing.engine.Holding;
import dev.cordillera.pricing.engine.Price;
import java.util.List;
import java.util.Set;

/**
 * The limits on work and memory for the repricings behind one price's Greeks or scenarios, and the smallest change of
 * value that they resolve.
 */
final class RiskWork {
    /** Bumped trades held in memory at once, if they are small. */
    private static final int MOST_HELD = 64;

    /** The forwards and correlations in all of them: 8 MB. One trade at the limits of assets and periods has as many. */
    private static final int MOST_NUMBERS_HELD = 1_000_000;

    /** The most rounding error, relative to the larger of the value and the contract's scale. */
    private static final double SCALE_ROUNDING = 1e-13;

    /** The rounding added to a method's stated error, relative to the value. */
    private static final double VALUE_ROUNDING = 1e-14;

    private RiskWork() {}

    /** How many bumped copies of a trade may be in memory at once. */
    static int heldAtOnce(Holding holding) {
        long assets = holding.problem().assets().size();
        int observations = holding.problem().payoff() instanceof PathPayoff payoff
                ? payoff.timeline().years().length
                : 0;
        return (int) Math.max(1, Math.min(MOST_HELD, MOST_NUMBERS_HELD / (1 + assets * (assets + observations))));
    }

    /**
     * Refuses derivatives that are sure to exceed the limits, without building a bumped trade. Derivatives to the same
     * risk factors may share their points: two, or at least three if they are extrapolated.
     *
     * @param work the path-steps of one repricing; 0 if it is not simulated
     */
    static void requireLeast(Holding holding, double work, List<Derivative> derivatives, GreekEstimator estimator) {
        Payoff payoff = holding.problem().payoff();
        boolean extrapolated = work == 0 || (payoff instanceof PathPayoff paths && paths.jumps());
        boolean onePass = payoff instanceof RankedPayoff && estimator != GreekEstimator.FINITE_DIFFERENCE;
        long moves = derivatives.stream()
                .filter(each -> !(onePass && RankedDerivatives.covers(each)))
                .map(each -> Set.copyOf(each.axes()))
                .distinct()
                .count();

        long points = estimator.scoresPaths() ? 1 : extrapolated ? 3 : 2;
        require(holding, work, moves * points, "/greeks");
    }

    /** Refuses, before any starts, more repricings than the limits allow. */
    static void require(Price price, int repricings, String pointer) {
        require(price.holding(), ofRepricing(price), repricings, pointer);
    }

    /** The path-steps of one repricing; 0 if it is not simulated. */
    static double ofRepricing(Price price) {
        return price.valuation().plan() instanceof SimulatedPlan plan ? plan.work() : 0;
    }

    private static void require(Holding holding, double work, long repricings, String pointer) {
        if (repricings > Limits.REPRICINGS) {
            throw new WorkLimit(
                    pointer,
                    "need at least " + repricings + " repricings, and the limit is " + Limits.REPRICINGS
                            + "; ask for fewer");
        }
        double most = holding.problem().limits().repricingPathSteps();
        if ((double) repricings * work > most) {
            throw new WorkLimit(
                    pointer,
                    "need at least " + repricings + " repricings of " + (long) work
                            + " path-steps each, and the limit is " + (long) most
                            + " in all; ask for fewer, or raise the tolerance");
        }
    }

    /** A change of value, in currency, that rounding alone can make. */
    static double rounding(Price price) {
        Estimate value = price.presentValue();
        double size = Math.abs(value.value());
        return Math.min(SCALE_ROUNDING * Math.max(size, price.holding().problem().scale()), value.roughError() + VALUE_ROUNDING * size);
    }
}
