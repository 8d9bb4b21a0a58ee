package dev.cordillera.pricing.closedform;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PutDecomposition;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.model.dynamics.ConstantVolatility;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.ExpectedSquaredReturns;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.ClosedForm;
import java.util.function.BiFunction;

/**
 * Payoffs that need only the mean of realised variance: uncapped swaps, calls that the accrued variance has put in the
 * money, and anything on the continuous variance of a lognormal asset, which is not random.
 */
public final class ExpectedVariancePricer implements ClosedFormPricer {
    @Override
    public PricerOffer offer(PricingProblem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof VariancePayoff payoff)
                || payoff.realized().weighted()) {
            return PricerOffer.NOT_APPLICABLE;
        }
        RealizedVariance realized = payoff.realized();
        PutDecomposition parts = payoff.parts();
        boolean deterministic = realized.continuous()
                && problem.dynamics().find(ConstantVolatility.class).isPresent();
        if (!deterministic && (parts.puts() != 0 || payoff.measure() != VarianceMeasure.VARIANCE)) {
            return PricerOffer.declined("the payoff is not linear in variance");
        }
        OpenPeriods periods = realized.periods();
        BiFunction<Double, Double, Valuation> fromSum = (sum, relativeError) -> {
            double variance = realized.accrued() + realized.factor() * sum;
            // Rounding grows with the root of the number of terms.
            double size = variance * Math.sqrt(periods.count()) + payoff.strike();
            Estimate formula = Estimate.deterministic(0, relativeError * realized.factor() * sum, 0);
            return Valuation.of(Estimate.exact(payoff.pay(variance, 1), size).plus(1, formula), method);
        };
        return realized.continuous()
                ? PricerOffer.needing(
                        problem,
                        ExpectedQuadraticVariation.class,
                        "formula for expected variance",
                        model -> fromSum.apply(
                                model.expectedVariation(periods.start(), periods.end()), model.relativeError()))
                : PricerOffer.needing(
                        problem,
                        ExpectedSquaredReturns.class,
                        "formula for discretely sampled variance",
                        model -> fromSum.apply(
                                model.expectedSquares(periods.years(), periods.drifts()),
                                model.relativeSquaresError()));
    }
}
