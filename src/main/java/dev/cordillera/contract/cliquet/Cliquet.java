package dev.cordillera.contract.cliquet;

import static dev.cordillera.contract.Unit.UnitKind.LIFE_RETURN;
import static dev.cordillera.contract.Unit.UnitKind.PERIOD_RETURN;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.Bounds;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Clamps each period's return, accumulates them, adds the coupon and clamps the result. With globalFloor 0 it is an
 * accumulator.
 *
 * @param localFloor least return counted in a period, a decimal; default none
 * @param localCap greatest return counted in a period, a decimal; default none
 * @param globalFloor least amount paid, a decimal of the notional; default none
 * @param globalCap greatest amount paid, a decimal of the notional; default none
 * @param coupon added before the global bounds, a decimal of the notional; default 0
 * @param accumulation how the returns are joined; default SUM
 */
@JsonTypeName("CLIQUET")
public record Cliquet(
        Schedule schedule,
        double notional,
        @Nullable Integer periodsPerCoupon,
        @Nullable Boolean reinvestCoupons,
        @Unit(PERIOD_RETURN) @Nullable Double localFloor,
        @Unit(PERIOD_RETURN) @Nullable Double localCap,
        @Unit(LIFE_RETURN) @Nullable Double globalFloor,
        @Unit(LIFE_RETURN) @Nullable Double globalCap,
        @Unit(LIFE_RETURN) @Nullable Double coupon,
        @Nullable Accumulation accumulation,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable String underlying,
        @Unit(PRICE_AT_START) @Nullable Double initialLevel,
        @Unit(PRICE_AT_END) @Nullable Double finalLevel)
        implements CliquetContract {
    public Cliquet {
        TermChecks.onNotional(schedule, notional);
        TermChecks.bounds(localFloor, localCap, "local");
        Require.that(localCap == null || localCap > -1, "localCap", "must be above -1, as every return is");
        TermChecks.bounds(globalFloor, globalCap, "global");
        TermChecks.amount(coupon, "coupon");
    }

    @Override
    public CliquetFormula formula(double strike) {
        return new CliquetFormula(
                new PeriodReturn.Clamp(Bounds.of(localFloor, localCap)),
                accumulation == Accumulation.COMPOUND
                        ? CliquetFormula.ReturnAggregation.COMPOUND
                        : CliquetFormula.ReturnAggregation.SUM,
                TermChecks.or(coupon, 0),
                Bounds.of(globalFloor, globalCap));
    }

    @Override
    public List<Warning> termWarnings(List<Underlying> assets, double[] observations) {
        CliquetFormula formula = formula(0);
        return TermChecks.returnCaps(
                localCap,
                formula.global().cap(),
                formula.mostPaid(Objects.requireNonNullElse(periodsPerCoupon, observations.length - 1)));
    }
}
