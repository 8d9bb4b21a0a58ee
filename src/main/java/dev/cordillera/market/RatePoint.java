package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One point of the discount curve. Give maturityDate or maturityYears.
 *
 * @param maturityDate maturity, as a date
 * @param maturityYears maturity, in years (ACT/365F) from the valuation date
 * @param zeroRate zero rate to that maturity, a continuously compounded decimal per year
 */
public record RatePoint(
        @Nullable LocalDate maturityDate, @Nullable Double maturityYears, double zeroRate) {
    public RatePoint {
        Require.time(maturityDate, maturityYears, "maturity");
        Require.rate(zeroRate, "zeroRate");
    }
}
