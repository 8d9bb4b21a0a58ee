package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Fft;

/** Every cliquet, under any model with independent increments and a characteristic function. */
public final class CliquetConvolutionPricer implements FftPricer {
    @Override
    public PricerOffer offer(PricingProblem problem, Fft method) {
        if (!(problem.payoff() instanceof CliquetPayoff whole)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        if (method.approximatesSampling()) {
            return PricerOffer.declined("discreteSampling applies only to variance products");
        }
        if (problem.dynamics().find(IndependentIncrements.class).isEmpty()) {
            return PricerOffer.declined(problem.dynamics()
                    .reasonForLacking(IndependentIncrements.class)
                    .orElse("convolution needs a model whose periods' returns are independent"));
        }
        return PricerOffer.needing(problem, CharacteristicFunction.class, "characteristic function", characteristic -> {
            CliquetPayoff payoff = whole.withoutStillPeriods(problem.clock());
            CliquetPeriodDistributions periods =
                    CliquetPeriodDistributions.of(payoff.periods(), characteristic, problem.execution());
            ConvolutionTolerance tolerance = ConvolutionTolerance.of(problem, method);
            CliquetConvolutionPlan.PlannedCliquetPrice priced =
                    payoff.formula().aggregation() == CliquetFormula.ReturnAggregation.MINIMUM
                            ? NapoleonPlan.price(payoff, periods, tolerance)
                            : CliquetLatticePlan.price(payoff, periods, tolerance);
            Valuation valuation = Valuation.of(priced.estimate(), FftPricer.resolved(problem, method));
            CliquetConvolutionPlan plan = priced.plan();
            return plan == null ? valuation : valuation.withPlan(plan);
        });
    }
}
