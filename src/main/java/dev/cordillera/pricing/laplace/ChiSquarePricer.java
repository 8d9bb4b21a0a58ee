package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.model.dynamics.ConstantVolatility;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.closedform.ClosedFormPricer;
import dev.cordillera.pricing.method.ClosedForm;

/**
 * Discretely sampled variance or volatility under Black-Scholes. With equal periods the sum of squares is a noncentral
 * chi-square (Drimus, Lemma 4.2.5), and otherwise a weighted sum of them. Both are evaluated from their transform.
 */
public final class ChiSquarePricer implements ClosedFormPricer {
    @Override
    public PricerOffer offer(PricingProblem problem, ClosedForm method) {
        return problem.payoff() instanceof VariancePayoff payoff
                        && !payoff.realized().weighted()
                        && problem.dynamics().find(ConstantVolatility.class).isPresent()
                ? IndependentSquaresPricer.offerAs(problem, payoff, method)
                : PricerOffer.NOT_APPLICABLE;
    }
}
