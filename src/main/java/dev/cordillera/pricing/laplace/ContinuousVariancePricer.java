package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.Fft;

/** Swaps and options on continuously sampled variance or volatility, by Laplace inversion (Drimus, chapter 2). */
public final class ContinuousVariancePricer implements LaplacePricer {
    @Override
    public Offer offer(Problem problem, VariancePayoff payoff, Fft method) {
        if (!payoff.realized().continuous()) {
            return Offer.NOT_ITS_KIND;
        }
        if (method.approximatesSampling()) {
            return Offer.declined("discreteSampling " + method.discreteSampling() + " needs a discrete schedule");
        }
        Fft resolved = FftPricer.resolved(problem, method);
        return LaplacePricer.needingContinuousLaw(problem, payoff.realized(), distribution -> {
            InvertedLaw expectations = new InvertedLaw(distribution, Effort.forFormula(problem, method));
            return QuotedPlan.value(
                    problem,
                    payoff,
                    resolved,
                    expectations,
                    (realized, dynamics) ->
                            VarianceLaw.continuous(realized, dynamics).map(expectations::moved));
        });
    }
}
