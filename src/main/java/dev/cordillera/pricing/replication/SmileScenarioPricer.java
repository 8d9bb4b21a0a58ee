package dev.cordillera.pricing.replication;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.ForwardCurve;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.ForwardSmileDistribution;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Replication;
import dev.cordillera.pricing.method.ReplicationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * Payoffs on the return of one period. Each is replicated by options on every smile that may prevail at the period's
 * start, and the values are averaged by probability (Drimus, chapter 0).
 */
public final class SmileScenarioPricer implements ReplicationPricer {
    @Override
    public PricerOffer offer(PricingProblem problem, Replication method) {
        ForwardSmileDistribution model =
                problem.dynamics().find(ForwardSmileDistribution.class).orElse(null);
        if (model == null) {
            return PricerOffer.NOT_APPLICABLE;
        }
        if (method.rule() == ReplicationRule.CBOE) {
            return PricerOffer.declined("the rule CBOE is for IMPLIED_SURFACE");
        }
        return SinglePeriodPayoff.of(problem.payoff())
                .map(payoff -> PricerOffer.of(() -> value(payoff, model, problem.execution())))
                .orElseGet(
                        () -> PricerOffer.declined(
                                "smile scenarios price options, and unweighted variance products and cliquets of one discrete period"));
    }

    private static Valuation value(SinglePeriodPayoff payoff, ForwardSmileDistribution model, Execution execution) {
        ImpliedVolatilitySurface surface = model.today(execution);
        model.requirePositive(payoff.from(), payoff.to(), surface);
        ToDoubleFunction<ImpliedVolatilitySurface> mean = variant -> {
            double sum = 0;
            for (ForwardSmileDistribution.WeightedSmile outcome : model.over(payoff.from(), payoff.to(), variant)) {
                execution.checkpoint();
                sum += outcome.probability() * payoff.value().applyAsDouble(outcome.smile());
            }
            return sum;
        };
        double value = mean.applyAsDouble(surface);
        double tenor = model.tenor(payoff.from(), payoff.to());
        List<Warning> warnings = new ArrayList<>(surface.warnings(0, tenor));
        if (payoff.moneyness().isEmpty()) {
            ReplicatingPortfolio.logContractExtrapolationWarning(surface, tenor).ifPresent(warnings::add);
        } else if (payoff.moneyness().getAsDouble() > 0) {
            // Today's smile is read by strike over spot, and its forward is not the period's.
            ForwardCurve forwards = surface.asset().forwards();
            double offset =
                    forwards.logGrowth(payoff.to()) - forwards.logGrowth(payoff.from()) - forwards.logGrowth(tenor);
            if (!surface.covers(tenor, FastMath.log(payoff.moneyness().getAsDouble()) + offset)) {
                warnings.add(ReplicationPricer.strikeExtrapolationWarning());
            }
        }
        return ReplicationPricer.valuation(
                ReplicationPricer.estimate(value, surface, mean, Math.abs(value) + payoff.errorScale(), 0),
                INTEGRAL,
                warnings);
    }
}
