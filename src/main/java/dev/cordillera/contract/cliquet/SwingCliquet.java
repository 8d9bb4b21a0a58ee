package dev.cordillera.contract.cliquet;

import static dev.cordillera.contract.Unit.UnitKind.LIFE_RETURN;
import static dev.cordillera.contract.Unit.UnitKind.PERIOD_RETURN;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.Bounds;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Pays the sum of the amounts by which the absolute returns exceed the strike, up to the cap.
 *
 * @param strike size of return that earns nothing, a decimal
 * @param globalCap greatest amount paid, a decimal of the notional; default none
 */
@JsonTypeName("SWING_CLIQUET")
public record SwingCliquet(
        Schedule schedule,
        double notional,
        @Nullable Integer periodsPerCoupon,
        @Nullable Boolean reinvestCoupons,
        @Unit(PERIOD_RETURN) double strike,
        @Unit(LIFE_RETURN) @Nullable Double globalCap,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable String underlying,
        @Unit(PRICE_AT_START) @Nullable Double initialLevel,
        @Unit(PRICE_AT_END) @Nullable Double finalLevel)
        implements CliquetContract {
    public SwingCliquet {
        TermChecks.onNotional(schedule, notional);
        StrikeUnit.PERFORMANCE.check(strike, "strike");
        TermChecks.amount(globalCap, "globalCap");
    }

    @Override
    public double ownStrike() {
        return strike;
    }

    @Override
    public Optional<StrikeUnit> strikeUnit() {
        return Optional.of(StrikeUnit.PERFORMANCE);
    }

    @Override
    public CliquetFormula formula(double atStrike) {
        return new CliquetFormula(
                new PeriodReturn.Strangle(atStrike),
                CliquetFormula.ReturnAggregation.SUM,
                0,
                Bounds.of(null, globalCap));
    }

    @Override
    public List<Warning> termWarnings(List<Underlying> assets, double[] observations) {
        double cap = formula(strike).global().cap();
        return TermChecks.returnCaps(null, cap, cap);
    }
}
