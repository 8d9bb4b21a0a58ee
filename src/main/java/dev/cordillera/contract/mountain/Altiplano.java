package dev.cordillera.contract.mountain;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.payoff.Bounds;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Require;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pays the coupon if at most allowedBreaches assets were ever observed strictly outside the barriers, and otherwise
 * participation times a call on the mean final performance. Give at least one barrier.
 *
 * @param lowerBarrier a decimal of the initial level, such as 0.7; default none
 * @param upperBarrier a decimal of the initial level, such as 1.6; default none
 */
@JsonTypeName("ALTIPLANO")
public record Altiplano(
        Schedule schedule,
        double notional,
        @Nullable Double coupon,
        double strike,
        @Nullable Double lowerBarrier,
        @Nullable Double upperBarrier,
        @Nullable Integer allowedBreaches,
        @Nullable Double participation,
        @Nullable LocalDate barrierStartDate,
        @Nullable Double barrierStartYears,
        @Nullable LocalDate barrierEndDate,
        @Nullable Double barrierEndYears,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable List<String> underlyings,
        @Nullable List<AssetLevel> initialLevels,
        @Nullable List<AssetLevel> finalLevels)
        implements BarrierRange {
    public Altiplano {
        TermChecks.onNotional(schedule, notional);
        BarrierHistory.check(coupon, strike, allowedBreaches, participation);
        Require.that(
                lowerBarrier != null || upperBarrier != null,
                "lowerBarrier",
                "give lowerBarrier, upperBarrier or both");
        StrikeUnit.PERFORMANCE.check(lowerBarrier, "lowerBarrier");
        StrikeUnit.PERFORMANCE.check(upperBarrier, "upperBarrier");
        Require.ordered(lowerBarrier, "lowerBarrier", upperBarrier, "upperBarrier");
    }

    @Override
    public Bounds barriers() {
        return Bounds.of(TermChecks.or(lowerBarrier, 0), upperBarrier);
    }
}
