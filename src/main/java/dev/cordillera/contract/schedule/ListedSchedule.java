package dev.cordillera.contract.schedule;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Observations given one by one, earliest first. Give dates or years.
 *
 * @param dates observation dates, taken as they are
 * @param years observation times, in years (ACT/365F) from the valuation date, negative in the past
 */
@JsonTypeName("LISTED")
public record ListedSchedule(
        @Nullable List<LocalDate> dates, @Nullable List<Double> years) implements Schedule {
    public ListedSchedule {
        Require.exactlyOne(dates, "dates", years, "years");
        Require.size(dates, 2, Limits.PERIODS + 1, "dates");
        Require.size(years, 2, Limits.PERIODS + 1, "years");
        for (int i = 0; years != null && i < years.size(); i++) {
            Require.years(years.get(i), "years/" + i);
        }
    }

    @Override
    public double[] observations(TimeAxis axis) {
        List<Double> given = Objects.requireNonNullElse(years, List.of());
        double[] times = new double[dates != null ? dates.size() : given.size()];
        for (int i = 0; i < times.length; i++) {
            String pointer = POINTER + (dates != null ? "/dates/" : "/years/") + i;
            times[i] = dates != null ? axis.years(dates.get(i), pointer) : axis.years(given.get(i));
            Require.that(
                    i == 0 || YearFractions.before(times[i - 1], times[i]),
                    pointer,
                    "must be later than the one before it");
        }
        return times;
    }
}
