package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.payoff.CliquetPayoff;
import dev.cordillera.contract.payoff.CliquetRule;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Fft;

/** Every cliquet, under any model with independent increments and a characteristic function. */
public final class ConvolutionPricer implements FftPricer {
    @Override
    public Offer offer(Problem problem, Fft method) {
        if (!(problem.payoff() instanceof CliquetPayoff payoff)) {
            return Offer.NOT_ITS_KIND;
        }
        if (method.approximatesSampling()) {
            return Offer.declined("discreteSampling applies only to variance products");
        }
        if (problem.dynamics().find(IndependentIncrements.class).isEmpty()) {
            return Offer.declined(problem.dynamics()
                    .reasonForLacking(IndependentIncrements.class)
                    .orElse("convolution needs a model whose periods' returns are independent"));
        }
        return Offer.needing(problem, CharacteristicFunction.class, "characteristic function", characteristic -> {
            Periods periods = Periods.of(payoff.periods(), characteristic, problem.execution());
            Aim aim = Aim.of(problem, method);
            CliquetPlan.Priced priced = payoff.rule().join() == CliquetRule.Join.MINIMUM
                    ? NapoleonPlan.price(payoff, periods, aim)
                    : LatticePlan.price(payoff, periods, aim);
            Valuation valuation = Valuation.of(priced.estimate(), FftPricer.resolved(problem, method));
            CliquetPlan plan = priced.plan();
            return plan == null ? valuation : valuation.planned(plan);
        });
    }
}
