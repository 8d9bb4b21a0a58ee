package dev.cordillera.pricing.closedform;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.model.dynamics.VanillaFormula;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.ClosedForm;

/** Europeans and forward starts, under a model that has a formula of its own. */
public final class ModelFormulaVanillaPricer implements ClosedFormPricer {
    /** The error reported for the model's formula, as a fraction of the forward plus the strike. */
    private static final double RELATIVE_ERROR = 1e-13;

    @Override
    public PricerOffer offer(PricingProblem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof VanillaPayoff option)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        return PricerOffer.needing(problem, VanillaFormula.class, "formula for options", model -> {
            double value =
                    model.meanPayoff(option.type(), option.start(), option.expiry(), option.forward(), option.strike());
            double forward = option.forward() * model.meanRatio(option.start(), option.expiry());
            return Valuation.of(
                            Estimate.deterministic(value, 0, RELATIVE_ERROR * (forward + Math.abs(option.strike()))),
                            method)
                    .withFigures(() -> PricerFigures.NONE.withModelForward(forward));
        });
    }
}
