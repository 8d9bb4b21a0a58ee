package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.model.dynamics.Lognormal;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.closedform.ClosedFormPricer;
import dev.cordillera.pricing.method.ClosedForm;

/**
 * Discretely sampled variance or volatility under Black-Scholes. With equal periods the sum of squares is a noncentral
 * chi-square (Drimus, Lemma 4.2.5), and otherwise a weighted sum of them. Both are evaluated from their transform.
 */
public final class ChiSquarePricer implements ClosedFormPricer {
    @Override
    public Offer offer(Problem problem, ClosedForm method) {
        return problem.payoff() instanceof VariancePayoff payoff
                        && !payoff.realized().weighted()
                        && problem.dynamics().find(Lognormal.class).isPresent()
                ? IndependentSquaresPricer.offerAs(problem, payoff, method)
                : Offer.NOT_ITS_KIND;
    }
}
