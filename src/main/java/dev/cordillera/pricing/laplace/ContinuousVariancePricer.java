package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.Fft;

/** Swaps and options on continuously sampled variance or volatility, by Laplace inversion (Drimus, chapter 2). */
public final class ContinuousVariancePricer implements LaplacePricer {
    @Override
    public PricerOffer offer(PricingProblem problem, VariancePayoff payoff, Fft method) {
        if (!payoff.realized().continuous()) {
            return PricerOffer.NOT_APPLICABLE;
        }
        if (method.approximatesSampling()) {
            return PricerOffer.declined("discreteSampling " + method.discreteSampling() + " needs a discrete schedule");
        }
        Fft resolved = FftPricer.resolved(problem, method);
        return LaplacePricer.needingContinuousDistribution(problem, payoff.realized(), distribution -> {
            LaplaceVarianceExpectations expectations =
                    new LaplaceVarianceExpectations(distribution, InversionSettings.forFormula(problem, method));
            return LaplaceInversionPlan.value(
                    problem,
                    payoff,
                    resolved,
                    expectations,
                    (realized, dynamics) -> RealizedVarianceDistribution.continuous(realized, dynamics)
                            .map(expectations::bumped));
        });
    }
}
