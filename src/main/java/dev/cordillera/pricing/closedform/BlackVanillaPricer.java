package dev.cordillera.pricing.closedform;

import dev.cordillera.contract.payoff.VanillaPayoff;
import dev.cordillera.market.Black;
import dev.cordillera.model.dynamics.Lognormal;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.ClosedForm;

/** Black's formula, for Europeans and forward starts. */
public final class BlackVanillaPricer implements ClosedFormPricer {
    @Override
    public Offer offer(Problem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof VanillaPayoff option)) {
            return Offer.NOT_ITS_KIND;
        }
        return Offer.needing(problem, Lognormal.class, "formula for options", model -> {
            double deviation = model.volatility() * Math.sqrt(option.expiry() - option.start());
            double value = Black.price(option.type(), option.forward(), option.strike(), deviation);
            return Valuation.of(Estimate.exact(value, option.forward() + value), method);
        });
    }
}
