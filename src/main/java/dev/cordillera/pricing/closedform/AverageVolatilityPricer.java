package dev.cordillera.pricing.closedform;

import dev.cordillera.contract.variance.AverageVolatilityPayoff;
import dev.cordillera.market.TradingClock;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.ExpectedVolatility;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.ClosedForm;
import java.util.List;

/** A continuous volatility-average swap is linear in the volatility, so it needs only the mean of that at each time. */
public final class AverageVolatilityPricer implements ClosedFormPricer {
    private static final GaussLegendreRule COARSE = new GaussLegendreRule(6);

    /** The relative error of each mean volatility. */
    private static final double RELATIVE_ERROR = 1e-10;

    @Override
    public PricerOffer offer(PricingProblem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof AverageVolatilityPayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        return PricerOffer.needing(problem, ExpectedVolatility.class, "formula for its expected volatility", model -> {
            double from = problem.clock().at(payoff.from());
            double to = problem.clock().at(payoff.to());
            StepFunction weight = weight(problem.clock(), payoff.from(), payoff.to());
            double fine =
                    payoff.perYear() * model.integral(from, to, weight, GaussLegendreRule.EIGHT, problem.execution());
            double coarse = payoff.perYear() * model.integral(from, to, weight, COARSE, problem.execution());
            return Valuation.of(
                    Estimate.deterministic(fine - payoff.strike(), fine - coarse, RELATIVE_ERROR * fine), method);
        });
    }

    /**
     * The weight of each model time. Where the clock runs at the rate r, the volatility per calendar year is {@code sqrt(r)}
     * times the model's, and a model year lasts 1 / r.
     */
    private static StepFunction weight(TradingClock clock, double from, double to) {
        List<StepFunction.ConstantInterval> moving = clock.rates(from, to).stream()
                .filter(stretch -> stretch.value() > 0)
                .toList();
        if (moving.isEmpty()) {
            return StepFunction.constant(0);
        }
        return new StepFunction(
                moving.stream()
                        .skip(1)
                        .mapToDouble(stretch -> clock.at(stretch.from()))
                        .toArray(),
                moving.stream()
                        .mapToDouble(stretch -> 1 / Math.sqrt(stretch.value()))
                        .toArray());
    }
}
