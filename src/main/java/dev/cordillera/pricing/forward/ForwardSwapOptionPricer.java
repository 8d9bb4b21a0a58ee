package dev.cordillera.pricing.forward;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.ForwardSwapOptionPayoff;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.model.dynamics.ForwardSwapLaw;
import dev.cordillera.model.dynamics.ForwardVarianceOptions;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.closedform.ClosedFormPricer;
import dev.cordillera.pricing.method.ClosedForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Options on forward variance swaps, from the model's {@link ForwardSwapLaw}. */
public final class ForwardSwapOptionPricer implements ClosedFormPricer {
    static final String SUPPORTED_MODELS =
            "an option with an exercise date is priced by quadrature under HESTON, BATES, THREE_HALVES, BERGOMI and"
                    + " BERGOMI_TWO_FACTOR, and by simulation under FORWARD_VARIANCE";

    @Override
    public PricerOffer offer(PricingProblem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof ForwardSwapOptionPayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        RealizedVariance realized = payoff.option().realized();
        Optional<ForwardSwapLaw> law = problem.dynamics().find(ForwardSwapLaw.class);
        if (law.isEmpty()) {
            return PricerOffer.declined(SUPPORTED_MODELS);
        }
        return law.get()
                .obstacle(payoff.expiry(), realized.continuous())
                .map(PricerOffer::declined)
                .orElseGet(() -> PricerOffer.of(() -> {
                    ForwardVarianceOptions options = options(problem, List.of(payoff));
                    return Valuation.of(estimate(options, payoff, 0), method)
                            .withPlan(new StrikesTogether(ForwardSwapOptionPricer::ladder))
                            .withFigures(() -> PricerFigures.ofMeans(
                                    Map.of(ReportedMean.FAIR_VARIANCE, realized.factor() * options.mean())));
                }));
    }

    private static List<Estimate> ladder(PricingProblem problem, List<Payoff> payoffs) {
        ForwardVarianceOptions options = options(problem, payoffs);
        return IntStream.range(0, payoffs.size())
                .mapToObj(i -> estimate(options, (ForwardSwapOptionPayoff) payoffs.get(i), i))
                .toList();
    }

    private static ForwardVarianceOptions options(PricingProblem problem, List<Payoff> payoffs) {
        ForwardSwapOptionPayoff base = (ForwardSwapOptionPayoff) problem.payoff();
        RealizedVariance realized = base.option().realized();
        OpenPeriods periods = realized.periods();
        double[] strikes = payoffs.stream()
                .mapToDouble(
                        payoff -> ((ForwardSwapOptionPayoff) payoff).option().strike() / realized.factor())
                .toArray();
        ForwardSwapLaw law = problem.dynamics().find(ForwardSwapLaw.class).orElseThrow();
        return realized.continuous()
                ? law.onVariation(base.expiry(), periods.start(), periods.end(), strikes)
                : law.onSquaredReturns(base.expiry(), periods.years(), periods.drifts(), strikes, problem.execution());
    }

    private static Estimate estimate(ForwardVarianceOptions options, ForwardSwapOptionPayoff payoff, int index) {
        VariancePayoff option = payoff.option();
        return StrikesTogether.option(
                options,
                payoff.type(),
                index,
                option.strike(),
                option.realized().factor());
    }
}
