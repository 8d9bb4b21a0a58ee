package dev.cordillera.pricing.closedform;

import dev.cordillera.contract.payoff.VanillaPayoff;
import dev.cordillera.model.dynamics.VanillaFormula;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.ClosedForm;

/** Europeans and forward starts, under a model that has a formula of its own. */
public final class FormulaVanillaPricer implements ClosedFormPricer {
    /** The error reported for the model's formula, as a fraction of the forward plus the strike. */
    private static final double RELATIVE_ERROR = 1e-13;

    @Override
    public Offer offer(Problem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof VanillaPayoff option)) {
            return Offer.NOT_ITS_KIND;
        }
        return Offer.needing(problem, VanillaFormula.class, "formula for options", model -> {
            double value =
                    model.meanPayoff(option.type(), option.start(), option.expiry(), option.forward(), option.strike());
            double forward = option.forward() * model.meanRatio(option.start(), option.expiry());
            return Valuation.of(Estimate.deterministic(value, 0, RELATIVE_ERROR * (forward + option.strike())), method)
                    .explained(analytics -> analytics.modelForward = forward);
        });
    }
}
