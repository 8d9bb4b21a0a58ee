package dev.cordillera.contract.mountain;

import static dev.cordillera.contract.Unit.UnitKind.LIFE_RETURN;
import static dev.cordillera.contract.Unit.UnitKind.LOWER_BARRIER;
import static dev.cordillera.contract.Unit.UnitKind.PERFORMANCE;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.payoff.Bounds;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pays the coupon if at most allowedBreaches assets were ever observed strictly below the barrier, and otherwise
 * participation times a call on the mean final performance.
 *
 * @param lowerBarrier a decimal of the initial level, such as 0.7
 */
@JsonTypeName("ANNAPURNA")
public record Annapurna(
        Schedule schedule,
        double notional,
        @Unit(LIFE_RETURN) @Nullable Double coupon,
        @Unit(PERFORMANCE) double strike,
        @Unit(LOWER_BARRIER) double lowerBarrier,
        @Nullable Integer allowedBreaches,
        @Nullable Double participation,
        @Nullable Integer averagingPeriods,
        @Nullable LocalDate barrierStartDate,
        @Nullable Double barrierStartYears,
        @Nullable LocalDate barrierEndDate,
        @Nullable Double barrierEndYears,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable List<String> underlyings,
        @Unit(PRICE_AT_START) @Nullable List<AssetLevel> initialLevels,
        @Unit(PRICE_AT_END) @Nullable List<AssetLevel> finalLevels)
        implements BarrierRange {
    public Annapurna {
        TermChecks.onNotional(schedule, notional);
        BarrierHistory.check(coupon, strike, allowedBreaches, participation);
        StrikeUnit.PERFORMANCE.check(lowerBarrier, "lowerBarrier");
    }

    @Override
    public Bounds barriers() {
        return Bounds.of(lowerBarrier, null);
    }
}
