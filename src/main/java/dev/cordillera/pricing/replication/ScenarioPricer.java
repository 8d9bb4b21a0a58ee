package dev.cordillera.pricing.replication;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.GrowthCurve;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.FutureSmiles;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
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
public final class ScenarioPricer implements ReplicationPricer {
    @Override
    public Offer offer(Problem problem, Replication method) {
        FutureSmiles model = problem.dynamics().find(FutureSmiles.class).orElse(null);
        if (model == null) {
            return Offer.NOT_ITS_KIND;
        }
        if (method.rule() == ReplicationRule.CBOE) {
            return Offer.declined("the rule CBOE is for IMPLIED_SURFACE");
        }
        return PeriodPayoff.of(problem.payoff())
                .map(payoff -> Offer.of(() -> value(payoff, model, problem.execution())))
                .orElseGet(
                        () -> Offer.declined(
                                "smile scenarios price options, and unweighted variance products and cliquets of one discrete period"));
    }

    private static Valuation value(PeriodPayoff payoff, FutureSmiles model, Execution execution) {
        model.requirePositive(payoff.from(), payoff.to());
        Surface surface = model.today();
        ToDoubleFunction<Surface> mean = variant -> {
            double sum = 0;
            for (FutureSmiles.Outcome outcome : model.over(payoff.from(), payoff.to(), variant)) {
                execution.checkpoint();
                sum += outcome.probability() * payoff.value().applyAsDouble(outcome.smile());
            }
            return sum;
        };
        double value = mean.applyAsDouble(surface);
        double tenor = payoff.to() - payoff.from();
        List<Warning> warnings = new ArrayList<>(surface.warnings(0, tenor));
        if (payoff.moneyness().isEmpty()) {
            Hedge.logContractExtrapolation(surface, tenor).ifPresent(warnings::add);
        } else if (payoff.moneyness().getAsDouble() > 0) {
            // Today's smile is read by strike over spot, and its forward is not the period's.
            GrowthCurve carry = surface.asset().carry();
            double offset = carry.between(payoff.from(), payoff.to()) - carry.at(tenor);
            if (!surface.covers(tenor, FastMath.log(payoff.moneyness().getAsDouble()) + offset)) {
                warnings.add(ReplicationPricer.beyondTheStrikes());
            }
        }
        return ReplicationPricer.valuation(
                ReplicationPricer.estimate(value, surface, mean, Math.abs(value) + payoff.size(), 0),
                INTEGRAL,
                warnings);
    }
}
