package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.contract.payoff.VariancePayoff.Form;
import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.contract.payoff.VariancePayoff.Parts;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Plan.Rung;
import java.util.List;

/**
 * The mean of X and undiscounted puts on X, where X is one realised variance or its square root. Every payoff on X is a
 * constant, a multiple of the mean and one put.
 */
interface VarianceQuotes {
    Estimate mean(Measure measure);

    Estimate put(Measure measure, double strike);

    /** A ladder of payoffs that differ only in their strikes. */
    default List<Rung> ladder(List<VariancePayoff> payoffs) {
        return payoffs.stream().map(payoff -> Rung.of(value(payoff))).toList();
    }

    default Estimate value(VariancePayoff payoff) {
        Parts parts = payoff.parts();
        return value(payoff, parts.puts() == 0 ? Estimate.known(0) : put(payoff.measure(), parts.putStrike()));
    }

    /** The mean payoff, given its put. An option that numerical error has taken below zero is floored at zero. */
    default Estimate value(VariancePayoff payoff, Estimate put) {
        Parts parts = payoff.parts();
        Estimate value = Estimate.exact(parts.constant(), parts.constant()).plus(parts.puts(), put);
        if (parts.linear() != 0) {
            value = value.plus(parts.linear(), mean(payoff.measure()));
        }
        return payoff.form() != Form.SWAP && value.value() < 0
                ? Estimate.deterministic(0, value.smoothError(), Math.max(value.roughError(), -value.value()))
                : value;
    }
}
