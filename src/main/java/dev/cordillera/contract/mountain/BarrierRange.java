package dev.cordillera.contract.mountain;

import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.market.MarketState;
import dev.cordillera.payoff.Bounds;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Pays the coupon if few enough assets ever crossed a barrier, and otherwise participation times a call on the mean
 * final performance.
 */
public sealed interface BarrierRange extends FinalPerformanceRange permits Altiplano, Annapurna {
    /** Paid if the barriers hold, a decimal of the notional; default 0. */
    @Nullable
    Double coupon();

    /** Strike of the call paid otherwise, a decimal of the initial levels. */
    double strike();

    /** How many assets may cross a barrier without losing the coupon; default 0. */
    @Nullable
    Integer allowedBreaches();

    /** First day on which observations are watched; default every observation after the first. */
    @Nullable
    LocalDate barrierStartDate();

    /** When watching starts, in years (ACT/365F) from the valuation date; not with barrierStartDate. */
    @Nullable
    Double barrierStartYears();

    /** Last day on which observations are watched; default the last observation. */
    @Nullable
    LocalDate barrierEndDate();

    /** When watching ends, in years (ACT/365F) from the valuation date; not with barrierEndDate. */
    @Nullable
    Double barrierEndYears();

    /** The performances that are no breach. */
    Bounds barriers();

    @Override
    default Optional<StrikeUnit> strikeUnit() {
        return Optional.of(StrikeUnit.PERFORMANCE);
    }

    @Override
    default ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        return new BarrierHistory(this, new ObservedBasket(this, market, modelAssets), market.axis()).claim();
    }
}
