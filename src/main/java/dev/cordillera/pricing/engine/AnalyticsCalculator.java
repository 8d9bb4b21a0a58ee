package dev.cordillera.pricing.engine;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.model.dynamics.LogContractVariance;
import dev.cordillera.model.dynamics.SmileRepairs;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.ClosedForm;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Computes a price's analytics from the contract, the pricer and related prices on the same plan. */
final class AnalyticsCalculator {
    /** Secant iterations in the search for a fair strike. */
    private static final int MOST_STRIKE_STEPS = 12;

    /** A relative difference below this is rounding. */
    private static final double ROUNDING = 1e-12;

    /** A strike above this fraction of the fair level counts as near the money for the first guess. */
    private static final double NEAR_THE_MONEY = 0.7;

    /** The search stops when the value is within this many of its errors of zero. */
    private static final double ZERO_VALUE_ERRORS = 2;

    private AnalyticsCalculator() {}

    static Analytics of(PricedTrade price) {
        ResolvedTrade trade = price.trade();
        PricingProblem problem = trade.problem();
        Analytics analytics = fairLevels(price);
        trade.claim().ifPresent(claim -> {
            ContractProgress progress = claim.progress();
            analytics.discountFactor = trade.discountFactor();
            analytics.periods = progress.periods();
            analytics.periodsFixed = progress.periodsFixed();
            analytics.accruedVariance = progress.accruedVariance();
            analytics.accruedReturn = progress.accruedReturn();
            analytics.breached = progress.breached();
            analytics.locked = progress.locked();
            analytics.lockedAmount = progress.lockedAmount();
            if (progress.couponWon() != null) {
                analytics.couponProbability = progress.couponWon() ? 1.0 : 0.0;
            }
        });
        problem.dynamics().find(SmileRepairs.class).ifPresent(model -> {
            SmileRepairs.SmileRepairFrequency repairs = model.frequency(problem.execution());
            analytics.repairedPeriodShare = repairs.periods();
            analytics.repairedPathShare = repairs.paths();
        });
        analytics.impliedVolatility =
                ImpliedVolatility.of(problem.payoff(), price.valuation().estimate(), analytics);
        if (problem.payoff() instanceof VariancePayoff swap && swap.form() == PayoffForm.SWAP) {
            explainSwap(price, swap, analytics);
            analytics.logContractStrike = logContractStrike(problem, swap.realized());
        }
        return analytics;
    }

    /** The pricer's own figures, with the means of realised variance and volatility where they apply. */
    static Analytics fairLevels(PricedTrade price) {
        Analytics analytics = new Analytics();
        price.valuation().explanation().accept(analytics);
        if (price.trade().problem().payoff() instanceof VariancePayoff payoff) {
            analytics.fairVariance = mean(price, payoff, payoff.realized().itself(), analytics.fairVariance);
            analytics.fairVolatility = payoff.measure() == VarianceMeasure.VOLATILITY
                    ? mean(price, payoff, payoff.underlying(), analytics.fairVolatility)
                    : null;
        }
        return analytics;
    }

    /**
     * The mean of the payoff x, realised variance or volatility: from a closed form if there is one, else as the pricer
     * reported it, else by repricing on the plan.
     */
    private static @Nullable Double mean(
            PricedTrade price, VariancePayoff priced, VariancePayoff x, @Nullable Double found) {
        PricingProblem problem = price.trade().problem().withPayoff(x);
        OptionalDouble known = x.knownAmount();
        if (known.isPresent()) {
            return known.getAsDouble();
        }
        Optional<Double> exact = Pricers.QUICK_ROUTER
                .price(problem, new ClosedForm())
                .map(formula -> formula.estimate().value());
        if (exact.isPresent() || found != null) {
            return exact.orElse(found);
        }
        if (priced.withStrike(0).equals(x) && !x.realized().weight().conditional()) {
            return price.valuation().estimate().value() + priced.strike();
        }
        return optionalMean(price, problem).map(Estimate::value).orElse(null);
    }

    private static void explainSwap(PricedTrade price, VariancePayoff swap, Analytics analytics) {
        Double fair = swap.measure() == VarianceMeasure.VARIANCE ? analytics.fairVariance : analytics.fairVolatility;
        if (fair == null) {
            return;
        }
        boolean conditional = swap.realized().weight().conditional();
        double value = price.valuation().estimate().value();
        if (swap.capped() && !conditional) {
            analytics.capValue = Math.max(fair - swap.strike() - value, 0)
                    * price.trade().problem().unitValue();
        }
        // At the money, value plus strike is the capped mean, which is nearer the answer than the uncapped one.
        double guess = !conditional && swap.strike() > NEAR_THE_MONEY * fair ? value + swap.strike() : fair;
        // A cap that takes nothing at this strike takes nothing at a higher one, so no search is needed.
        boolean capNeverBinds = value >= 0 && Math.abs(fair - swap.strike() - value) <= ROUNDING * fair;
        Double strike = conditional || (swap.capped() && !capNeverBinds) ? zeroValueStrike(price, swap, guess) : fair;
        if (strike != null && strike >= 0) {
            analytics.fairStrike = Math.sqrt(swap.measure().toVariance(strike));
        }
    }

    private static @Nullable Double logContractStrike(PricingProblem problem, RealizedVariance realized) {
        if (realized.weighted() || realized.fixed()) {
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
            Estimate value = optionalMean(price, price.trade().problem().withPayoff(swap.withStrike(strike)))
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
            boolean slopeKnown = step > 0 || !swap.realized().weight().conditional();
            if (slopeKnown && Math.abs(lastValue) <= Math.max(ZERO_VALUE_ERRORS * value.error(), ROUNDING * strike)) {
                return strike;
            }
        }
        return null;
    }

    /** Empty if the mean cannot be computed: an analytic is left out rather than fail the price. */
    private static Optional<Estimate> optionalMean(PricedTrade price, PricingProblem problem) {
        try {
            return price.tryMean(problem).filter(estimate -> Double.isFinite(estimate.value()));
        } catch (NoConvergence | WorkLimitExceeded e) {
            return Optional.empty();
        }
    }
}
