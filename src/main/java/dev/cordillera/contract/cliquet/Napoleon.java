package dev.cordillera.contract.cliquet;

import static dev.cordillera.contract.Unit.UnitKind.LIFE_RETURN;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.payoff.Bounds;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Pays the coupon plus the worst period's return, and at least the floor.
 *
 * @param coupon what the worst return is added to, a decimal of the notional; default 0
 * @param globalFloor least amount paid, a decimal of the notional; default 0
 */
@JsonTypeName("NAPOLEON")
public record Napoleon(
        Schedule schedule,
        double notional,
        @Nullable Integer periodsPerCoupon,
        @Nullable Boolean reinvestCoupons,
        @Unit(LIFE_RETURN) @Nullable Double coupon,
        @Unit(LIFE_RETURN) @Nullable Double globalFloor,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable String underlying,
        @Unit(PRICE_AT_START) @Nullable Double initialLevel,
        @Unit(PRICE_AT_END) @Nullable Double finalLevel)
        implements CliquetContract {
    public Napoleon {
        TermChecks.onNotional(schedule, notional);
        TermChecks.amount(coupon, "coupon");
        TermChecks.amount(globalFloor, "globalFloor");
    }

    @Override
    public CliquetFormula formula(double strike) {
        return new CliquetFormula(
                new PeriodReturn.Clamp(Bounds.NONE),
                CliquetFormula.ReturnAggregation.MINIMUM,
                TermChecks.or(coupon, 0),
                Bounds.of(TermChecks.or(globalFloor, 0), null));
    }
}
