package dev.cordillera.pricing.closedform;

import dev.cordillera.contract.variance.AverageVolatilityPayoff;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.model.dynamics.ExpectedVolatility;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.ClosedForm;

/** A continuous volatility-average swap is linear in the volatility, so it needs only the mean of that at each time. */
public final class AverageVolatilityPricer implements ClosedFormPricer {
    private static final GaussLegendreRule COARSE = new GaussLegendreRule(6);

    /** The relative error of each mean volatility. */
    private static final double RELATIVE_ERROR = 1e-10;

    @Override
    public PricerOffer offer(PricingProblem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof AverageVolatilityPayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        return PricerOffer.needing(problem, ExpectedVolatility.class, "formula for its expected volatility", model -> {
            double fine = payoff.perYear()
                    * model.integral(payoff.from(), payoff.to(), GaussLegendreRule.EIGHT, problem.execution());
            double coarse = payoff.perYear() * model.integral(payoff.from(), payoff.to(), COARSE, problem.execution());
            return Valuation.of(
                    Estimate.deterministic(fine - payoff.strike(), fine - coarse, RELATIVE_ERROR * fine), method);
        });
    }
}
