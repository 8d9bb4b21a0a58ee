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
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prices a position at a list of strikes. */
final class StrikeLadder {
    private static final String POINTER = "/strikeLadder";

    /** Nodes in the graphs of the strikes that are repriced together: about 20 MB. */
    private static final int MOST_NODES_HELD = 200_000;

    private StrikeLadder() {}

    static List<LadderRow> of(PricedTrade price, List<Double> strikes) {
        ResolvedTrade trade = price.trade();
        PayoffContract contract = trade.contract();
        StrikeUnit unit = contract.strikeUnit()
                .orElseThrow(() -> new InvalidInput(POINTER, contract.type() + " has no strike; remove strikeLadder"));
        Require.size(strikes, 0, Limits.LADDER_STRIKES, POINTER);
        PricingProblem problem = trade.problem();
        for (int i = 0; i < strikes.size(); i++) {
            unit.check(strikes.get(i), POINTER + "/" + i);
        }
        // Each payoff is built when it is read, since a thousand graphs of many coupons would not fit in memory
        // together.
        List<Payoff> payoffs = new AbstractList<>() {
            @Override
            public Payoff get(int index) {
                return trade.claim()
                        .map(claim -> claim.restrike().apply(strikes.get(index)))
                        .orElse(problem.payoff());
            }

            @Override
            public int size() {
                return strikes.size();
            }
        };
        List<LadderPoint> points = Optional.ofNullable(price.valuation().plan())
                .flatMap(plan -> plan.ladder(problem, payoffs))
                .orElseGet(() -> repriced(price, payoffs));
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
                    ImpliedVolatility.of(trade, payoffs.get(i), point.estimate(), levels),
                    point.varianceSwapDelta(),
                    point.density()));
        }
        return rows;
    }

    private static List<LadderPoint> repriced(PricedTrade price, List<Payoff> payoffs) {
        PricingProblem problem = price.trade().problem();
        int held = Math.max(MOST_NODES_HELD / Math.max(problem.payoff().graph().size(), 1), 1);
        List<LadderPoint> points = new ArrayList<>();
        for (int from = 0; from < payoffs.size(); from += held) {
            List<Payoff> some = payoffs.subList(from, Math.min(from + held, payoffs.size()));
            price.means(some.stream().map(problem::withPayoff).toList())
                    .forEach(mean -> points.add(LadderPoint.of(mean)));
        }
        return points;
    }
}
