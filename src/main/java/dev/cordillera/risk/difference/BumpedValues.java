package dev.cordillera.risk.difference;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.RepricingBudget;
import dev.cordillera.risk.factor.BumpPoint;
import dev.cordillera.risk.factor.BumpedTrades;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The position's values at the points of stencils, each repriced once on the frozen plan. */
final class BumpedValues {
    /** The least rounding error of a value, in units in the last place. */
    private static final double ROUNDING_ULPS = 2;

    private final PricedTrade price;
    private final BumpedTrades bumpedTrades;
    private final Map<BumpPoint, Estimate> values = new HashMap<>();

    BumpedValues(PricedTrade price, BumpedTrades bumpedTrades) {
        this.price = price;
        this.bumpedTrades = bumpedTrades;
        values.put(BumpPoint.BASE, forDifferencing(price.presentValue()));
    }

    boolean has(BumpPoint point) {
        return values.containsKey(point);
    }

    void reprice(List<BumpPoint> points) {
        int batchSize = RepricingBudget.tradesInMemory(price.trade());
        for (int from = 0; from < points.size(); from += batchSize) {
            List<BumpPoint> batch = points.subList(from, Math.min(from + batchSize, points.size()));
            List<ResolvedTrade> moved = batch.stream().map(bumpedTrades::at).toList();
            List<Estimate> means =
                    price.means(moved.stream().map(ResolvedTrade::problem).toList());
            for (int i = 0; i < batch.size(); i++) {
                // A coupon due today is cash tomorrow, and no loss.
                Estimate value =
                        moved.get(i).inCurrency(means.get(i)).plus(moved.get(i).cashPaid());
                values.put(batch.get(i), forDifferencing(value));
            }
        }
    }

    /** Only the search for a kink asks for points that were not planned. */
    Estimate at(BumpPoint point) {
        if (!values.containsKey(point)) {
            reprice(List.of(point));
        }
        return Objects.requireNonNull(values.get(point));
    }

    /**
     * Prepares a value for differencing. A simulation's allowance for rare events changes by whole paths, so it is left
     * out. Even a known value has rounding error.
     */
    private Estimate forDifferencing(Estimate value) {
        double rounding = ROUNDING_ULPS * Math.ulp(value.value());
        boolean simulated = price.valuation().plan() instanceof MonteCarloPlan;
        return value.withErrors(simulated ? 0 : value.smoothError(), Math.max(value.roughError(), rounding));
    }
}
