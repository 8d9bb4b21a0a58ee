package dev.cordillera.pricing.closedform;

import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.contract.payoff.VariancePayoff.Parts;
import dev.cordillera.model.dynamics.ExpectedSquares;
import dev.cordillera.model.dynamics.ExpectedVariation;
import dev.cordillera.model.dynamics.Lognormal;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.ClosedForm;
import java.util.function.BiFunction;

/**
 * Payoffs that need only the mean of realised variance: uncapped swaps, calls that the accrued variance has put in the
 * money, and anything on the continuous variance of a lognormal asset, which is not random.
 */
public final class ExpectedVariancePricer implements ClosedFormPricer {
    @Override
    public Offer offer(Problem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof VariancePayoff payoff)
                || payoff.realized().weighted()) {
            return Offer.NOT_ITS_KIND;
        }
        RealizedVariance realized = payoff.realized();
        Parts parts = payoff.parts();
        boolean deterministic = realized.continuous()
                && problem.dynamics().find(Lognormal.class).isPresent();
        if (!deterministic && (parts.puts() != 0 || payoff.measure() != Measure.VARIANCE)) {
            return Offer.declined("the payoff is not linear in variance");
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
                ? Offer.needing(
                        problem,
                        ExpectedVariation.class,
                        "formula for expected variance",
                        model -> fromSum.apply(
                                model.expectedVariation(periods.start(), periods.end()), model.relativeError()))
                : Offer.needing(
                        problem,
                        ExpectedSquares.class,
                        "formula for discretely sampled variance",
                        model -> fromSum.apply(
                                model.expectedSquares(periods.years(), periods.drifts()),
                                model.relativeSquaresError()));
    }
}
