package dev.cordillera.contract.schedule;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Continuous sampling, for variance products only: realised variance is the quadratic variation per year.
 *
 * @param startYears start, in years (ACT/365F) from the valuation date, not negative; default 0
 * @param endYears end, in years from the valuation date
 */
@JsonTypeName("CONTINUOUS")
public record ContinuousSchedule(@Nullable Double startYears, double endYears) implements Schedule {
    public ContinuousSchedule {
        Require.that(
                startYears == null || !YearFractions.past(startYears),
                "startYears",
                "must not be negative, since fixings cannot tell past continuous variance; use a discrete schedule");
        Require.years(startYears, "startYears");
        Require.years(endYears, "endYears");
        Require.that(
                YearFractions.future((endYears - Objects.requireNonNullElse(startYears, 0.0)) / 2),
                "endYears",
                "must be after startYears");
    }

    @Override
    public double[] observations(TimeAxis axis) {
        return new double[] {axis.years(Objects.requireNonNullElse(startYears, 0.0)), axis.years(endYears)};
    }

    @Override
    public boolean continuous() {
        return true;
    }
}
