package dev.cordillera.contract.mountain;

import static dev.cordillera.contract.Unit.UnitKind.LIFE_RETURN;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.fixings.ObservedBasket;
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
        @Unit(LIFE_RETURN) @Nullable Double coupon,
        @Nullable Double participation,
        @Nullable Integer averagingPeriods,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable List<String> underlyings,
        @Unit(PRICE_AT_START) @Nullable List<AssetLevel> initialLevels,
        @Unit(PRICE_AT_END) @Nullable List<AssetLevel> finalLevels)
        implements FinalPerformanceRange {
    public Everest {
        TermChecks.onNotional(schedule, notional);
        TermChecks.amount(coupon, "coupon");
        TermChecks.participation(participation);
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        ObservedBasket basket = new ObservedBasket(this, market, modelAssets);
        // Performances are positive, so the worst is an Atlas struck at zero that drops all the others.
        RankedCall worst = new RankedCall(
                0, basket.names().size() - 1, 0, TermChecks.or(participation, 1), TermChecks.or(coupon, 0));
        return ResolvedContract.onNotional(
                notional,
                0,
                RankedPayoff.of(basket, averaged(basket.periods()), strike -> worst),
                basket.assets(basket.names()),
                ContractProgress.of(basket.years()));
    }
}
