package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.SquaredReturnTransform;
import dev.cordillera.model.dynamics.SquaredReturns;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.DiscreteSampling;
import dev.cordillera.pricing.method.Fft;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.Optional;

/** Discretely sampled variance or volatility, exactly, for a model whose periods are independent. */
public final class IndependentSquaresPricer implements LaplacePricer {
    @Override
    public Offer offer(Problem problem, VariancePayoff payoff, Fft method) {
        return method.approximatesSampling()
                ? Offer.NOT_ITS_KIND
                : offerAs(problem, payoff, new Fft(problem.currencyTolerance(method), DiscreteSampling.EXACT));
    }

    /** The offer, reported as the method {@code resolved}: FFT, or CLOSED_FORM under Black-Scholes. */
    static Offer offerAs(Problem problem, VariancePayoff payoff, MethodSpec resolved) {
        RealizedVariance realized = payoff.realized();
        if (realized.continuous()
                || problem.dynamics().find(SquaredReturnTransform.class).isEmpty()) {
            return Offer.NOT_ITS_KIND;
        }
        return Offer.needing(problem, SquaredReturns.class, "formula for discretely sampled variance", squares -> {
            Effort effort = Effort.forFormula(problem, resolved);
            InvertedLaw expectations =
                    new InvertedLaw(distribution(realized, problem.dynamics(), effort).orElseThrow(), effort);
            return QuotedPlan.value(
                    problem,
                    payoff,
                    resolved,
                    expectations,
                    (moved, dynamics) -> distribution(moved, dynamics, effort).map(expectations::moved));
        });
    }

    private static Optional<VarianceLaw> distribution(RealizedVariance realized, Dynamics dynamics, Effort effort) {
        OpenPeriods periods = realized.periods();
        return dynamics.find(SquaredReturnTransform.class)
                .flatMap(model -> dynamics.find(SquaredReturns.class)
                        .map(squares -> VarianceLaw.of(
                                realized,
                                new IndependentSquares(model, periods, effort.execution()),
                                squares.expectedSquares(periods.years(), periods.drifts()))));
    }
}
