package dev.cordillera.risk;

import dev.cordillera.contract.mountain.RankedPayoff;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.adjoint.AdjointGreeks;
import dev.cordillera.risk.factor.PartialDerivative;
import java.util.List;
import java.util.Set;

/**
 * The limits on work and memory for the repricings behind one price's Greeks or scenarios, and the smallest change of
 * value that they resolve.
 */
public final class RepricingBudget {
    /** Bumped trades held in memory at once, if they are small. */
    private static final int MOST_HELD = 64;

    /** The forwards and correlations in all of them: 8 MB. One trade at the limits of assets and periods has as many. */
    private static final int MOST_NUMBERS_HELD = 1_000_000;

    /** A node of a payoff's graph takes about as much memory as this many numbers. */
    private static final long NUMBERS_PER_NODE = 16;

    /** The most rounding error, relative to the larger of the value and the contract's scale. */
    private static final double SCALE_ROUNDING = 1e-13;

    /** The rounding added to a method's stated error, relative to the value. */
    private static final double VALUE_ROUNDING = 1e-14;

    private RepricingBudget() {}

    /** How many bumped copies of a trade may be in memory at once. */
    public static int tradesInMemory(ResolvedTrade trade) {
        long assets = trade.problem().assets().size();
        int observations = trade.problem().payoff() instanceof PathPayoff payoff
                ? payoff.timeline().years().length
                : 0;
        long numbers = assets * (assets + observations)
                + NUMBERS_PER_NODE * trade.problem().payoff().graph().size();
        return (int) Math.max(1, Math.min(MOST_HELD, MOST_NUMBERS_HELD / (1 + numbers)));
    }

    /**
     * Refuses derivatives that are sure to exceed the limits, without building a bumped trade. Derivatives to the same
     * risk factors may share their points: two, or at least three if they are extrapolated.
     *
     * @param work the path-steps of one repricing; 0 if it is not simulated
     */
    static void requireLeast(
            ResolvedTrade trade, double work, List<PartialDerivative> derivatives, GreekEstimator estimator) {
        Payoff payoff = trade.problem().payoff();
        boolean extrapolated = work == 0 || payoff.graph().discontinuous();
        boolean onePass = payoff instanceof RankedPayoff ranked
                && ranked.finals().count() == 1
                && !ranked.approximatesDividends()
                && estimator != GreekEstimator.FINITE_DIFFERENCE;
        boolean adjoints = work > 0 && estimator.runsBackwards() && AdjointGreeks.offeredFor(trade);
        long moves = derivatives.stream()
                .filter(each -> !(adjoints && each.order() == 1))
                .filter(each -> !(onePass && RankedPathwiseGreeks.covers(each)))
                .map(each -> Set.copyOf(each.riskFactors()))
                .distinct()
                .count();

        long points = estimator.isLikelihoodRatio() ? 1 : extrapolated ? 3 : 2;
        // A bump that adjoints value takes no paths, and still resolves the trade.
        require(trade, 0, adjoints ? 2L * derivatives.size() : 0, "/greeks");
        require(trade, work, moves * points, "/greeks");
    }

    /** Refuses, before any starts, more repricings than the limits allow. */
    public static void require(PricedTrade price, int repricings, String pointer) {
        require(price.trade(), workPerRepricing(price), repricings, pointer);
    }

    /** The path-steps of one repricing; 0 if it is not simulated. */
    static double workPerRepricing(PricedTrade price) {
        return price.valuation().plan() instanceof MonteCarloPlan plan ? plan.work() : 0;
    }

    private static void require(ResolvedTrade trade, double work, long repricings, String pointer) {
        if (repricings > Limits.REPRICINGS) {
            throw new WorkLimitExceeded(
                    pointer,
                    "need at least " + repricings + " repricings, and the limit is " + Limits.REPRICINGS
                            + "; ask for fewer");
        }
        double most = trade.problem().limits().repricingPathSteps();
        if ((double) repricings * work > most) {
            throw new WorkLimitExceeded(
                    pointer,
                    "need at least " + repricings + " repricings of " + (long) work
                            + " path-steps each, and the limit is " + (long) most
                            + " in all; ask for fewer, or raise the tolerance");
        }
    }

    /** A change of value, in currency, that rounding alone can make. */
    public static double rounding(PricedTrade price) {
        Estimate value = price.presentValue();
        double size = Math.abs(value.value());
        return Math.min(
                SCALE_ROUNDING * Math.max(size, price.trade().problem().scale()),
                value.roughError() + VALUE_ROUNDING * size);
    }
}
