package dev.cordillera.pricing.engine;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.model.dynamics.LogContractVariance;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import org.jspecify.annotations.Nullable;

/** The analytics of a variance or volatility swap, from related prices on its plan. {@link Analytics} defines them. */
record SwapAnalytics(
        @Nullable Double fairStrike,
        @Nullable Double capValue,
        @Nullable Double logContractStrike) {
    /** Secant iterations in the search for a fair strike. */
    private static final int MOST_STRIKE_STEPS = 12;

    /** A relative difference below this is rounding. */
    private static final double ROUNDING = 1e-12;

    /** A strike above this fraction of the fair level counts as near the money for the first guess. */
    private static final double NEAR_THE_MONEY = 0.7;

    /** The search stops when the value is within this many of its errors of zero. */
    private static final double ZERO_VALUE_ERRORS = 2;

    static SwapAnalytics of(PricedTrade price, FairLevels levels) {
        PricingProblem problem = price.trade().problem();
        if (!(problem.payoff() instanceof VariancePayoff swap)) {
            // A swap on the average volatility is fair at that average's mean.
            return new SwapAnalytics(levels.volatility(), null, null);
        }
        if (swap.form() != PayoffForm.SWAP) {
            return new SwapAnalytics(null, null, null);
        }
        Double logContract = logContractStrike(problem, swap.realized());
        Double fair = swap.measure() == VarianceMeasure.VARIANCE ? levels.variance() : levels.volatility();
        if (fair == null) {
            return new SwapAnalytics(null, null, logContract);
        }
        boolean conditional = swap.realized().conditional();
        double value = price.valuation().estimate().value();
        // At the money, value plus strike is the capped mean, which is nearer the answer than the uncapped one.
        double guess = !conditional && swap.strike() > NEAR_THE_MONEY * fair ? value + swap.strike() : fair;
        // A cap that takes nothing at this strike takes nothing at a higher one, so no search is needed.
        boolean capNeverBinds = value >= 0 && Math.abs(fair - swap.strike() - value) <= ROUNDING * fair;
        if (swap.realized().simulatedTerm() != null && conditional && !swap.capped() && swap.strike() > 0) {
            // The value is the fair variance less the strike times the mean share, so no search is needed.
            double share = (fair - value) / swap.strike();
            return new SwapAnalytics(share > 0 ? Math.sqrt(fair / share) : null, null, logContract);
        }
        Double strike = conditional || (swap.capped() && !capNeverBinds) ? zeroValueStrike(price, swap, guess) : fair;
        return new SwapAnalytics(
                strike != null && strike >= 0 ? Math.sqrt(swap.measure().toVariance(strike)) : null,
                swap.capped() && !conditional ? Math.max(fair - swap.strike() - value, 0) * problem.unitValue() : null,
                logContract);
    }

    private static @Nullable Double logContractStrike(PricingProblem problem, RealizedVariance realized) {
        if (!realized.plain() || realized.fixed()) {
            return null;
        }
        OpenPeriods open = realized.periods();
        return problem.dynamics()
                .find(LogContractVariance.class)
                .map(model -> model.logContractVariance(open.start(), open.end()))
                .map(remaining -> Math.sqrt(realized.accrued() + realized.factor() * remaining))
                .orElse(null);
    }

    /**
     * The strike at which the swap is worth zero, by the secant method. The value is concave in the strike, with a
     * slope near -1 unless the swap is conditional.
     */
    private static @Nullable Double zeroValueStrike(PricedTrade price, VariancePayoff swap, double guess) {
        double strike = guess;
        double slope = -1;
        double lastStrike = Double.NaN;
        double lastValue = Double.NaN;
        for (int step = 0; step < MOST_STRIKE_STEPS && strike >= 0; step++) {
            Estimate value = price.optionalMean(price.trade().problem().withPayoff(swap.withStrike(strike)))
                    .orElse(null);
            if (value == null) {
                return null;
            }
            if (step > 0) {
                slope = (value.value() - lastValue) / (strike - lastStrike);
            }
            if (!(slope < 0)) {
                return null;
            }
            lastStrike = strike;
            lastValue = value.value();
            strike -= lastValue / slope;
            boolean slopeKnown = step > 0 || !swap.realized().conditional();
            if (slopeKnown && Math.abs(lastValue) <= Math.max(ZERO_VALUE_ERRORS * value.error(), ROUNDING * strike)) {
                return strike;
            }
        }
        return null;
    }
}
