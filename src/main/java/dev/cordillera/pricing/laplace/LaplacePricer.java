package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.model.dynamics.VariationTransform;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Fft;
import java.util.function.Function;

/** A pricer of unweighted variance and volatility payoffs for the method FFT. */
interface LaplacePricer extends FftPricer {
    Offer offer(Problem problem, VariancePayoff payoff, Fft method);

    @Override
    default Offer offer(Problem problem, Fft method) {
        if (!(problem.payoff() instanceof VariancePayoff payoff)) {
            return Offer.NOT_ITS_KIND;
        }
        return payoff.realized().weighted()
                ? Offer.declined("there is no transform of corridor or gamma variance")
                : offer(problem, payoff, method);
    }

    /** Offers work that needs the law of continuously sampled variance, if the model has it. */
    static Offer needingContinuousLaw(
            Problem problem, RealizedVariance realized, Function<VarianceLaw, Valuation> work) {
        return VarianceLaw.continuous(realized, problem.dynamics())
                .map(distribution -> Offer.of(() -> work.apply(distribution)))
                .orElseGet(() -> Offer.declined(problem.dynamics()
                        .reasonForLacking(VariationTransform.class)
                        .orElse("the model has no transform of continuously sampled variance")));
    }
}
