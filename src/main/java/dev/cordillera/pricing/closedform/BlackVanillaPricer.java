package dev.cordillera.pricing.closedform;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.market.Black;
import dev.cordillera.model.dynamics.ConstantVolatility;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.ClosedForm;

/** Black's formula, for Europeans and forward starts. */
public final class BlackVanillaPricer implements ClosedFormPricer {
    @Override
    public PricerOffer offer(PricingProblem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof VanillaPayoff option)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        return PricerOffer.needing(problem, ConstantVolatility.class, "formula for options", model -> {
            double deviation = model.volatility() * Math.sqrt(problem.clock().between(option.start(), option.expiry()));
            double value = Black.price(option.type(), option.forward(), option.strike(), deviation);
            return Valuation.of(Estimate.exact(value, option.forward() + value), method);
        });
    }
}
