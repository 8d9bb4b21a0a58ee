package dev.cordillera.contract;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.payoff.Bounds;
import dev.cordillera.contract.payoff.CliquetRule;
import dev.cordillera.contract.payoff.Leg;
import dev.cordillera.contract.schedule.Schedule;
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
        @Nullable Double coupon,
        @Nullable Double globalFloor,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable String underlying,
        @Nullable Double initialLevel,
        @Nullable Double finalLevel)
        implements CliquetContract {
    public Napoleon {
        Terms.onNotional(schedule, notional);
        Terms.amount(coupon, "coupon");
        Terms.amount(globalFloor, "globalFloor");
    }

    @Override
    public CliquetRule rule(double strike) {
        return new CliquetRule(
                new Leg.Clamp(Bounds.NONE),
                CliquetRule.Join.MINIMUM,
                Terms.or(coupon, 0),
                Bounds.of(Terms.or(globalFloor, 0), null));
    }
}
