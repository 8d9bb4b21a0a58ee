package dev.cordillera.contract;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.payoff.RankedCall;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.market.MarketState;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pays the coupon plus participation times the worst final performance.
 *
 * @param coupon a decimal of the notional; default 0
 */
@JsonTypeName("EVEREST")
public record Everest(
        Schedule schedule,
        double notional,
        @Nullable Double coupon,
        @Nullable Double participation,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable List<String> underlyings,
        @Nullable List<AssetLevel> initialLevels,
        @Nullable List<AssetLevel> finalLevels)
        implements MountainRange {
    public Everest {
        Terms.onNotional(schedule, notional);
        Terms.amount(coupon, "coupon");
        Terms.participation(participation);
    }

    @Override
    public Claim resolve(MarketState market, List<String> modelAssets) {
        ObservedBasket basket = new ObservedBasket(this, market, modelAssets);
        // Performances are positive, so the worst is an Atlas struck at zero that drops all the others.
        RankedCall worst =
                new RankedCall(0, basket.names().size() - 1, 0, Terms.or(participation, 1), Terms.or(coupon, 0));
        return basket.claim(0, strike -> Atlas.payoff(basket, worst), Progress.of(basket.years()));
    }
}
