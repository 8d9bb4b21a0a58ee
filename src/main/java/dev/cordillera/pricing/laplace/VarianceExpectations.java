package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.PutDecomposition;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.RepricingPlan.LadderPoint;
import java.util.List;

/**
 * The mean of X and undiscounted puts on X, where X is one realised variance or its square root. Every payoff on X is a
 * constant, a multiple of the mean and one put.
 */
interface VarianceExpectations {
    Estimate mean(VarianceMeasure measure);

    Estimate put(VarianceMeasure measure, double strike);

    /** A ladder of payoffs that differ only in their strikes. */
    default List<LadderPoint> ladder(List<VariancePayoff> payoffs) {
        return payoffs.stream().map(payoff -> LadderPoint.of(value(payoff))).toList();
    }

    default Estimate value(VariancePayoff payoff) {
        PutDecomposition parts = payoff.parts();
        return value(payoff, parts.puts() == 0 ? Estimate.known(0) : put(payoff.measure(), parts.putStrike()));
    }

    /** The mean payoff, given its put. An option that numerical error has taken below zero is floored at zero. */
    default Estimate value(VariancePayoff payoff, Estimate put) {
        PutDecomposition parts = payoff.parts();
        Estimate value = Estimate.exact(parts.constant(), parts.constant()).plus(parts.puts(), put);
        if (parts.linear() != 0) {
            value = value.plus(parts.linear(), mean(payoff.measure()));
        }
        return payoff.form() != PayoffForm.SWAP && value.value() < 0
                ? Estimate.deterministic(0, value.smoothError(), Math.max(value.roughError(), -value.value()))
                : value;
    }
}
