package dev.cordillera.pricing.engine;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Require;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.RepricingPlan.LadderPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prices a position at a list of strikes. */
final class StrikeLadder {
    private static final String POINTER = "/strikeLadder";

    private StrikeLadder() {}

    static List<LadderRow> of(PricedTrade price, List<Double> strikes) {
        ResolvedTrade trade = price.trade();
        PayoffContract contract = trade.contract();
        StrikeUnit unit = contract.strikeUnit()
                .orElseThrow(() -> new InvalidInput(POINTER, contract.type() + " has no strike; remove strikeLadder"));
        Require.size(strikes, 0, Limits.LADDER_STRIKES, POINTER);
        PricingProblem problem = trade.problem();
        List<Payoff> payoffs = new ArrayList<>();
        for (double strike : strikes) {
            unit.check(strike, POINTER + "/" + payoffs.size());
            payoffs.add(
                    trade.claim().map(claim -> claim.restrike().apply(strike)).orElse(problem.payoff()));
        }
        List<LadderPoint> points = Optional.ofNullable(price.valuation().plan())
                .flatMap(plan -> plan.ladder(problem, payoffs))
                .orElseGet(() -> price
                        .means(payoffs.stream().map(problem::withPayoff).toList())
                        .stream()
                        .map(LadderPoint::of)
                        .toList());
        FairLevels levels = FairLevels.of(price, price.valuation().figures().get());
        List<LadderRow> rows = new ArrayList<>();
        for (int i = 0; i < strikes.size(); i++) {
            LadderPoint point = points.get(i);
            Estimate value = trade.inCurrency(point.estimate());
            if (!Double.isFinite(value.value() + value.error())) {
                throw new NoConvergence(POINTER + "/" + i, "could not be priced; remove it, or try another method");
            }
            rows.add(new LadderRow(
                    strikes.get(i),
                    value.value(),
                    value.error(),
                    ImpliedVolatility.of(payoffs.get(i), point.estimate(), levels),
                    point.varianceSwapDelta(),
                    point.density()));
        }
        return rows;
    }
}
