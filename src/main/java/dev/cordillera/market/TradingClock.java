package dev.cordillera.market;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.market.calendar.ExchangeCalendar;
import dev.cordillera.math.StepFunction;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The time on which models and surfaces run, seen from now. Calendar times are ACT/365F years from now, and model times
 * are years of {@code 252 + 113 w} days, of which an open day counts 1 and a closed day w. A date stands for its close,
 * so Monday lasts from Sunday's date to Monday's. The clock runs evenly within a day.
 *
 * <p>Equal clocks give equal times, so a clock can be part of a cache's key.
 */
public final class TradingClock {
    /** Calendar time, which every method here returns unchanged. */
    public static final TradingClock CALENDAR = new TradingClock(null, 0);

    /** The open days of a conventional year. */
    private static final double OPEN_DAYS = 252;

    private static final String POINTER = "/market/tradingTime/calendar";

    /** The days of an exchange, numbered from the valuation date: day n ends n days after it. */
    private record WeightedDays(ExchangeCalendar calendar, double closedWeight, LocalDate valuationDate) {
        double perYear() {
            return OPEN_DAYS + (YearFractions.DAYS_PER_YEAR - OPEN_DAYS) * closedWeight;
        }

        /** The total weight from the end of one day to the end of another. */
        double between(long from, long to) {
            long open = calendar.openDays(valuationDate.plusDays(from), valuationDate.plusDays(to));
            return open + closedWeight * (double) (to - from - open);
        }

        /** The same between two times in days, in order, which may fall within a day. */
        double over(double from, double to) {
            long first = (long) Math.ceil(from);
            long last = (long) Math.floor(to);
            if (first > last) {
                return weight(first) * (to - from);
            }
            double head = from < first ? weight(first) * (first - from) : 0;
            double tail = to > last ? weight(last + 1) * (to - last) : 0;
            return head + between(first, last) + tail;
        }

        double weight(long day) {
            return between(day - 1, day);
        }

        boolean covers(long day) {
            return calendar.covers(valuationDate.plusDays(day));
        }
    }

    private final @Nullable WeightedDays days;
    private final double elapsedYears;

    private TradingClock(@Nullable WeightedDays days, double elapsedYears) {
        this.days = days;
        this.elapsedYears = elapsedYears;
    }

    /** A market's clock at its valuation time. Refuses a valuation date that is absent, or that the calendar does not cover. */
    public static TradingClock of(@Nullable TradingTime time, @Nullable LocalDate valuationDate) {
        if (time == null) {
            return CALENDAR;
        }
        if (valuationDate == null) {
            throw new InvalidInput("/market/valuationDate", "is required because tradingTime counts days from it");
        }
        if (time.closedDayWeight() == 1) {
            return CALENDAR;
        }
        ExchangeCalendar calendar = ExchangeCalendar.of(time.calendar());
        // Adding zero turns -0.0 into 0.0, which records tell apart.
        WeightedDays days = new WeightedDays(calendar, time.closedDayWeight() + 0.0, valuationDate);
        requireCovers(days, 0);
        return new TradingClock(days, 0);
    }

    /** The rest of the same clock, after a roll. */
    TradingClock after(double years) {
        return days == null ? this : new TradingClock(days, elapsedYears + years);
    }

    public boolean isCalendar() {
        return days == null;
    }

    /**
     * The model years that pass from now to a time in calendar years from now. It never falls, may stand still, and is
     * negative in the past. Refuses a time that the exchange's calendar does not cover.
     */
    public double at(double years) {
        if (days == null) {
            return years;
        }
        double now = day(0);
        double then = day(years);
        requireCovers(days, (long) Math.ceil(now));
        requireCovers(days, (long) Math.ceil(then));
        // Adding zero turns -0.0 into 0.0.
        return (then >= now ? days.over(now, then) : -days.over(then, now)) / days.perYear() + 0.0;
    }

    /** {@link #at} for each of several times in order. Rounding never makes one fall below the one before. */
    public double[] at(double[] years) {
        if (days == null) {
            return years;
        }
        double[] times = new double[years.length];
        Arrays.setAll(times, i -> i == 0 ? at(years[i]) : Math.max(at(years[i]), times[i - 1]));
        return times;
    }

    /** The model years that pass between two calendar times in order. */
    public double between(double from, double to) {
        return days == null ? to - from : Math.max(at(to) - at(from), 0);
    }

    /** Whether {@link #at} knows the days up to a time. */
    public boolean covers(double years) {
        return days == null || days.covers((long) Math.ceil(day(years)));
    }

    /** Model years per calendar year, on average between two times that differ. */
    public double rate(double from, double to) {
        return days == null ? 1 : between(from, to) / (to - from);
    }

    /** The calendar times at which the clock's rate changes, strictly between two times and in order. */
    public double[] rateChanges(double from, double to) {
        if (days == null) {
            return new double[0];
        }
        long first = (long) Math.floor(day(from)) + 1;
        long last = (long) Math.ceil(day(to));
        requireCovers(days, first - 1);
        requireCovers(days, last);
        return LongStream.range(first, last)
                .filter(day -> days.weight(day) != days.weight(day + 1))
                .mapToDouble(this::endOf)
                .toArray();
    }

    /** The first calendar time after now at which the rate changes, or the horizon if that comes sooner. */
    public double nextRateChange(double horizon) {
        if (days != null) {
            for (long day = (long) Math.floor(day(0)) + 1; endOf(day) < horizon && days.covers(day + 1); day++) {
                if (days.weight(day) != days.weight(day + 1)) {
                    return endOf(day);
                }
            }
        }
        return horizon;
    }

    /** The stretches of one rate that make up an interval, earliest first, each with its model years per calendar year. */
    public List<StepFunction.ConstantInterval> rates(double from, double to) {
        double[] changes = rateChanges(from, to);
        double[] rates = new double[changes.length + 1];
        Arrays.setAll(rates, i -> rateAfter(i == 0 ? from : changes[i - 1]));
        return new StepFunction(changes, rates).pieces(from, to);
    }

    private double rateAfter(double years) {
        if (days == null) {
            return 1;
        }
        long day = (long) Math.floor(day(years)) + 1;
        requireCovers(days, day);
        return days.weight(day) * YearFractions.DAYS_PER_YEAR / days.perYear();
    }

    /**
     * The earliest calendar time between two others at which the clock shows a model time; the nearer of the two if it
     * shows it at none.
     */
    public double calendarYears(double modelYears, double from, double to) {
        if (days == null) {
            return Math.min(Math.max(modelYears, from), to);
        }
        long before = (long) Math.floor(day(from));
        long reached = (long) Math.ceil(day(to));
        while (reached - before > 1) {
            long middle = (before + reached) / 2;
            if (at(endOf(middle)) >= modelYears) {
                reached = middle;
            } else {
                before = middle;
            }
        }
        double start = Math.max(endOf(before), from);
        double end = Math.min(endOf(reached), to);
        double passed = modelYears - at(start);
        double whole = at(end) - at(start);
        return passed <= 0 ? start : passed >= whole ? end : start + (end - start) * passed / whole;
    }

    /** The earliest calendar time at which the clock shows a model time that is not in the past. */
    public double calendarYears(double modelYears) {
        if (days == null) {
            return modelYears;
        }
        // No day counts for more than 1 / 252, so these strides never pass the answer, nor with it the calendar's last
        // year.
        long day = (long) Math.ceil(day(0));
        for (double left = modelYears - at(endOf(day)); left > 0; left = modelYears - at(endOf(day))) {
            day += Math.max((long) (left * OPEN_DAYS), 1);
        }
        return calendarYears(modelYears, 0, endOf(day));
    }

    /** The calendar time of the close of so many open days from now. Calendar time has 252 a year, evenly spread. */
    public double afterOpenDays(int count) {
        if (days == null) {
            return count / OPEN_DAYS;
        }
        long day = (long) Math.floor(day(0));
        for (int open = 0; open < count; open += days.weight(day) == 1 ? 1 : 0) {
            requireCovers(days, ++day);
        }
        return endOf(day);
    }

    /** A time in days from the valuation date. One that is the same as a close is exactly that close. */
    private double day(double years) {
        double day = (years + elapsedYears) * YearFractions.DAYS_PER_YEAR;
        double close = Math.rint(day);
        return YearFractions.same(close / YearFractions.DAYS_PER_YEAR, years + elapsedYears) ? close : day;
    }

    private double endOf(long day) {
        return day / YearFractions.DAYS_PER_YEAR - elapsedYears;
    }

    private static void requireCovers(WeightedDays days, long day) {
        if (!days.covers(day)) {
            throw new InvalidInput(
                    POINTER,
                    "covers the years " + days.calendar().span() + ", and the request needs the clock on "
                            + days.valuationDate().plusDays(day) + "; use WEEKDAYS, or leave tradingTime out");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TradingClock clock
                && Objects.equals(days, clock.days)
                && Double.compare(elapsedYears, clock.elapsedYears) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(days, elapsedYears);
    }
}
