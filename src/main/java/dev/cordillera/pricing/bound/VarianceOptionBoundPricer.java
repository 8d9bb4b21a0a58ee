package dev.cordillera.pricing.bound;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PutDecomposition;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.bound.LognormalVarianceMoments.VarianceTimeNode;
import dev.cordillera.pricing.method.Bound;
import dev.cordillera.pricing.method.BoundSide;
import org.jspecify.annotations.Nullable;

/**
 * A lower or upper bound on a payoff on continuously sampled, lognormal variance. The payoff is split into a part that
 * is linear in variance, which is exact, and a put, which is bounded.
 */
public final class VarianceOptionBoundPricer implements Pricer<Bound> {
    /** If the variance of the average of ln v is below this, realised variance is deterministic to rounding. */
    private static final double DETERMINISTIC_THRESHOLD = 1e-30;

    @Override
    public Class<Bound> method() {
        return Bound.class;
    }

    @Override
    public Bound defaults(@Nullable Double tolerance) {
        return new Bound(BoundSide.LOWER);
    }

    @Override
    public boolean automatic() {
        return false;
    }

    @Override
    public PricerOffer offer(PricingProblem problem, Bound method) {
        if (!(problem.payoff() instanceof VariancePayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        if (!payoff.realized().continuous()
                || payoff.realized().weighted()
                || payoff.measure() != VarianceMeasure.VARIANCE) {
            return PricerOffer.declined(
                    "the bounds hold only for unweighted variance, not volatility, on a CONTINUOUS schedule");
        }
        OpenPeriods periods = payoff.realized().periods().onClock(problem.clock());
        if (periods.end() == periods.start()) {
            return PricerOffer.declined("no trading time passes while the variance accrues");
        }
        return PricerOffer.needing(
                problem,
                LogVarianceProcess.class,
                "lognormal variance",
                process -> value(payoff, periods, process, method, problem.execution()));
    }

    /** The periods are in model years. */
    private static Valuation value(
            VariancePayoff payoff, OpenPeriods periods, LogVarianceProcess process, Bound method, Execution execution) {
        RealizedVariance realized = payoff.realized();
        PutDecomposition parts = payoff.parts();
        LognormalVarianceMoments moments = LognormalVarianceMoments.of(process, periods.start(), periods.end());
        double averageWeight = realized.factor() * (periods.end() - periods.start());
        double fairVariance = realized.accrued() + averageWeight * moments.average(VarianceTimeNode::mean);
        double value = parts.constant() + parts.linear() * fairVariance;
        boolean lower = method.side() == BoundSide.LOWER;
        if (parts.puts() != 0) {
            double strike = (parts.putStrike() - realized.accrued()) / averageWeight;
            value += parts.puts() * averageWeight * put(moments, strike, lower == (parts.puts() > 0), execution);
        }
        // Parity can leave a worthless call a rounding error below zero.
        double bound = payoff.form() == VariancePayoff.PayoffForm.SWAP ? value : Math.max(value, 0);
        return Valuation.of(Estimate.exact(bound, 100 * (fairVariance + parts.putStrike())), method)
                .withWarning(Warning.approximation("this is " + (lower ? "a lower" : "an upper")
                        + " bound on a long position, and errorEstimate leaves out its distance from the price"));
    }

    private static double put(LognormalVarianceMoments moments, double strike, boolean lower, Execution execution) {
        double mean = moments.average(VarianceTimeNode::mean);
        if (!Double.isFinite(mean)) {
            return Double.NaN;
        }
        if (mean == 0 || moments.average(VarianceTimeNode::covariance) < DETERMINISTIC_THRESHOLD) {
            return Math.max(strike - mean, 0);
        }
        return lower
                ? RogersShiLowerBound.put(moments, strike)
                : new ThompsonUpperBound(moments, strike, execution).put();
    }
}
