package dev.cordillera.pricing.engine;

import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.ClosedForm;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The means that an option is quoted on. Each is absent where it does not apply or cannot be found.
 *
 * @param variance of realised variance
 * @param volatility of realised volatility
 * @param forward of the price, where that is not the market's forward; or of a volatility index
 */
record FairLevels(
        @Nullable Double variance,
        @Nullable Double volatility,
        @Nullable Double forward) {
    static FairLevels of(PricedTrade price, PricerFigures figures) {
        Double variance = figures.means().get(ReportedMean.FAIR_VARIANCE);
        Double volatility = figures.means().get(ReportedMean.FAIR_VOLATILITY);
        if (!(price.trade().problem().payoff() instanceof VariancePayoff payoff)) {
            return new FairLevels(
                    variance, volatility, figures.means().getOrDefault(ReportedMean.FUTURE, figures.modelForward()));
        }
        return new FairLevels(
                mean(price, payoff, payoff.realized().itself(), variance),
                payoff.measure() == VarianceMeasure.VOLATILITY
                        ? mean(price, payoff, payoff.underlying(), volatility)
                        : null,
                null);
    }

    /**
     * The mean of the payoff x, realised variance or volatility: from a closed form if there is one, else as the pricer
     * reported it, else by repricing on the plan.
     */
    private static @Nullable Double mean(
            PricedTrade price, VariancePayoff priced, VariancePayoff x, @Nullable Double found) {
        PricingProblem problem = price.trade().problem().withPayoff(x);
        OptionalDouble known = problem.knownMean();
        if (known.isPresent()) {
            return known.getAsDouble();
        }
        Optional<Double> exact = Pricers.QUICK_ROUTER
                .price(problem, new ClosedForm())
                .map(formula -> formula.estimate().value());
        if (exact.isPresent() || found != null) {
            return exact.orElse(found);
        }
        if (priced.withStrike(0).equals(x) && !x.realized().conditional()) {
            return price.valuation().estimate().value() + priced.strike();
        }
        return price.optionalMean(problem).map(Estimate::value).orElse(null);
    }
}
