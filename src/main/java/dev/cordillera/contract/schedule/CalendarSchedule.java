package dev.cordillera.contract.schedule;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.calendar.ExchangeCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Observations on an exchange's open days. Date k is the start plus k periods, held to the month's end, then rolled to
 * the next open day. The end date rolls too, and may close a short last period.
 *
 * @param startDate first observation
 * @param endDate last observation
 * @param frequency time between observations
 * @param calendar the exchange's MIC, such as XNYS, XLON or XEUR, or WEEKDAYS; /v1/capabilities lists them, with their years
 *     and which of those are projections
 * @param holidays further closed days
 */
@JsonTypeName("CALENDAR")
public record CalendarSchedule(
        LocalDate startDate,
        LocalDate endDate,
        Frequency frequency,
        String calendar,
        @Nullable List<LocalDate> holidays)
        implements Schedule {
    private static final double TRADING_DAYS = 252;

    public CalendarSchedule {
        Require.that(endDate.isAfter(startDate), "endDate", "must be after startDate (" + startDate + ")");
        ExchangeCalendar exchange = ExchangeCalendar.of(calendar);
        exchange.requireCovers(startDate, "startDate");
        exchange.requireCovers(endDate, "endDate");
        Require.size(holidays, 0, Limits.PERIODS, "holidays");
    }

    @Override
    public double[] observations(TimeAxis axis) {
        // Both ends first: that bounds the walk between them.
        axis.years(startDate, POINTER + "/startDate");
        axis.years(endDate, POINTER + "/endDate");
        List<LocalDate> dates = dates();
        ExchangeCalendar exchange = ExchangeCalendar.of(calendar);
        Require.that(
                exchange.covers(dates.get(dates.size() - 1)),
                POINTER + "/endDate",
                "rolls to an open day after the years " + exchange.span() + ", which calendar " + calendar
                        + " covers; move it earlier");
        Require.that(dates.size() > 1, POINTER + "/endDate", "rolls to the same open day as startDate; move it later");
        Require.that(
                dates.size() <= Limits.PERIODS + 1,
                POINTER + "/endDate",
                "gives " + (dates.size() - 1) + " periods, and the limit is " + Limits.PERIODS
                        + "; shorten the schedule");
        return dates.stream().mapToDouble(date -> axis.years(date, POINTER)).toArray();
    }

    /** The open days are counted once, and not again for each observation. */
    @Override
    public double[] openDaysAfter(int days, TimeAxis axis) {
        ExchangeCalendar exchange = ExchangeCalendar.of(calendar);
        Predicate<LocalDate> isOpen = isOpen();
        List<LocalDate> observed = dates();
        LocalDate last = observed.get(observed.size() - 1);
        List<LocalDate> open = new ArrayList<>();
        int after = 0;
        for (LocalDate date = observed.get(0); !date.isAfter(last) || after < days; date = date.plusDays(1)) {
            exchange.requireCovers(date, LAG_POINTER);
            if (isOpen.test(date)) {
                open.add(date);
                after += date.isAfter(last) ? 1 : 0;
            }
        }
        return observed.stream()
                .mapToDouble(date -> axis.years(open.get(Collections.binarySearch(open, date) + days), LAG_POINTER))
                .toArray();
    }

    private Predicate<LocalDate> isOpen() {
        ExchangeCalendar exchange = ExchangeCalendar.of(calendar);
        Set<LocalDate> closed = holidays == null ? Set.of() : new HashSet<>(holidays);
        return date -> exchange.isOpen(date) && !closed.contains(date);
    }

    private List<LocalDate> dates() {
        Predicate<LocalDate> isOpen = isOpen();
        List<LocalDate> dates = new ArrayList<>();
        LocalDate rolled = LocalDate.MIN;
        for (int k = 0; rolled.isBefore(endDate); k++) {
            LocalDate date = frequency.after(startDate, k);
            if (date.isAfter(rolled)) {
                rolled = date.isAfter(endDate) ? endDate : date;
                while (!isOpen.test(rolled)) {
                    rolled = rolled.plusDays(1);
                }
                dates.add(rolled);
            }
        }
        return dates;
    }

    @Override
    public OptionalDouble periodsPerYear() {
        return frequency == Frequency.DAILY ? OptionalDouble.of(TRADING_DAYS) : OptionalDouble.empty();
    }

    @Override
    public boolean periodsMayHaveChanged(TimeAxis axis) {
        return startDate.isBefore(axis.requiredDate(POINTER + "/startDate"));
    }
}
