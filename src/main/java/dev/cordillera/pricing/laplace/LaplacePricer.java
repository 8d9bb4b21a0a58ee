package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Fft;
import java.util.function.Function;

/** A pricer of unweighted variance and volatility payoffs for the method FFT. */
interface LaplacePricer extends FftPricer {
    PricerOffer offer(PricingProblem problem, VariancePayoff payoff, Fft method);

    @Override
    default PricerOffer offer(PricingProblem problem, Fft method) {
        if (!(problem.payoff() instanceof VariancePayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        return payoff.realized().weighted()
                ? PricerOffer.declined("there is no transform of corridor or gamma variance")
                : offer(problem, payoff, method);
    }

    /** Offers work that needs the law of continuously sampled variance, if the model has it. */
    static PricerOffer needingContinuousDistribution(
            PricingProblem problem, RealizedVariance realized, Function<RealizedVarianceDistribution, Valuation> work) {
        return RealizedVarianceDistribution.continuous(realized, problem.dynamics())
                .map(distribution -> PricerOffer.of(() -> work.apply(distribution)))
                .orElseGet(() -> PricerOffer.declined(problem.dynamics()
                        .reasonForLacking(QuadraticVariationTransform.class)
                        .orElse("the model has no transform of continuously sampled variance")));
    }
}
