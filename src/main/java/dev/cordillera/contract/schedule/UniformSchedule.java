package dev.cordillera.contract.schedule;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Evenly spaced observations.
 *
 * @param startYears first observation, in years (ACT/365F) from the valuation date, negative in the past; default 0
 * @param endYears last observation, in years from the valuation date
 * @param periods number of periods, one fewer than the observations
 */
@JsonTypeName("UNIFORM")
public record UniformSchedule(@Nullable Double startYears, double endYears, int periods) implements Schedule {
    public UniformSchedule {
        Require.years(startYears, "startYears");
        Require.years(endYears, "endYears");
        Require.between(periods, 1, Limits.PERIODS, "periods");
        Require.that(
                YearFractions.future((endYears - Objects.requireNonNullElse(startYears, 0.0)) / periods / 2),
                "endYears",
                "must be after startYears, by more than 2e-9 years a period");
    }

    @Override
    public double[] observations(TimeAxis axis) {
        double[] years = new double[periods + 1];
        Arrays.setAll(years, i -> axis.years(i == periods ? endYears : start() + (endYears - start()) * i / periods));
        return years;
    }

    @Override
    public OptionalDouble periodsPerYear() {
        return OptionalDouble.of(periods / (endYears - start()));
    }

    private double start() {
        return Objects.requireNonNullElse(startYears, 0.0);
    }
}
