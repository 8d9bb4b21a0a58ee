package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.SquaredReturnTransform;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.DiscreteSampling;
import dev.cordillera.pricing.method.Fft;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.Optional;

/** Discretely sampled variance or volatility, exactly, for a model whose periods are independent. */
public final class IndependentSquaresPricer implements LaplacePricer {
    @Override
    public PricerOffer offer(PricingProblem problem, VariancePayoff payoff, Fft method) {
        return method.approximatesSampling()
                ? PricerOffer.NOT_APPLICABLE
                : offerAs(problem, payoff, new Fft(problem.currencyTolerance(method), DiscreteSampling.EXACT));
    }

    /** The offer, reported as the method {@code resolved}: FFT, or CLOSED_FORM under Black-Scholes. */
    static PricerOffer offerAs(PricingProblem problem, VariancePayoff payoff, MethodSpec resolved) {
        RealizedVariance realized = payoff.realized();
        if (realized.continuous()
                || problem.dynamics().find(SquaredReturnTransform.class).isEmpty()) {
            return PricerOffer.NOT_APPLICABLE;
        }
        return PricerOffer.needing(
                problem, ConditionalSquaredReturns.class, "formula for discretely sampled variance", squares -> {
                    InversionSettings settings = InversionSettings.forFormula(problem, resolved);
                    LaplaceVarianceExpectations expectations = new LaplaceVarianceExpectations(
                            distribution(realized, problem.dynamics(), settings).orElseThrow(), settings);
                    return LaplaceInversionPlan.value(
                            problem,
                            payoff,
                            resolved,
                            expectations,
                            (moved, dynamics) ->
                                    distribution(moved, dynamics, settings).map(expectations::bumped));
                });
    }

    private static Optional<RealizedVarianceDistribution> distribution(
            RealizedVariance realized, Dynamics dynamics, InversionSettings settings) {
        OpenPeriods periods = realized.periods();
        return dynamics.find(SquaredReturnTransform.class)
                .flatMap(model -> dynamics.find(ConditionalSquaredReturns.class)
                        .map(squares -> RealizedVarianceDistribution.of(
                                realized,
                                new IndependentSquaresTransform(model, periods, settings.execution()),
                                squares.expectedSquares(periods.years(), periods.drifts()))));
    }
}
