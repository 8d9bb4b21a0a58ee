package dev.cordillera.market.calendar;

import dev.cordillera.failure.InvalidInput;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The days on which an exchange publishes a close. A shortened session is an open day. */
public final class ExchangeCalendar {
    /** For each exchange, the open days up to each date of its years. Counted on first use. */
    private static final Map<Exchange, int[]> OPEN_DAYS_SO_FAR = new ConcurrentHashMap<>();

    private static final LocalDate A_SUNDAY = LocalDate.of(2000, 1, 2);
    private static final int WEEK = 7;
    private static final int WEEKDAYS = 5;

    private final String code;
    private final Exchange exchange;

    private ExchangeCalendar(String code, Exchange exchange) {
        this.code = code;
        this.exchange = exchange;
    }

    /** The calendar of a market identifier code (ISO 10383), or of {@code WEEKDAYS}. */
    public static ExchangeCalendar of(String code) {
        for (Exchange exchange : Exchange.values()) {
            if (exchange.codes().contains(code)) {
                return new ExchangeCalendar(code, exchange);
            }
        }
        throw new InvalidInput(
                "calendar",
                "must be one of " + String.join(", ", codes()) + "; for another exchange, use WEEKDAYS and list its"
                        + " closed days in holidays");
    }

    public static List<String> codes() {
        return Arrays.stream(Exchange.values())
                .flatMap(exchange -> exchange.codes().stream())
                .toList();
    }

    /** The years of each exchange's calendar. {@code WEEKDAYS} has no limits, and is left out. */
    public static List<CalendarCoverage> coverage() {
        return Arrays.stream(Exchange.values())
                .filter(exchange -> exchange != Exchange.WEEKDAYS)
                .flatMap(exchange -> exchange.codes().stream()
                        .map(code -> new CalendarCoverage(
                                code, exchange.firstYear(), Exchange.FIRST_PROJECTED_YEAR, exchange.lastYear())))
                .toList();
    }

    /** Whether the exchange trades on a date, which should have passed {@link #requireCovers}. */
    public boolean isOpen(LocalDate date) {
        return !isWeekend(date) && !exchange.closesOn(date);
    }

    static boolean isWeekend(LocalDate date) {
        return date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
    }

    /** The open days after one covered date, up to and including another. */
    public long openDays(LocalDate after, LocalDate upTo) {
        return openDaysSoFar(upTo) - openDaysSoFar(after);
    }

    /** The count from a fixed date. It also knows the eve of the first year, from which that year's first day is counted. */
    private long openDaysSoFar(LocalDate date) {
        if (exchange == Exchange.WEEKDAYS) {
            long days = date.toEpochDay() - A_SUNDAY.toEpochDay();
            return WEEKDAYS * Math.floorDiv(days, WEEK) + Math.min(Math.floorMod(days, WEEK), WEEKDAYS);
        }
        LocalDate eve = LocalDate.of(exchange.firstYear() - 1, 12, 31);
        return OPEN_DAYS_SO_FAR
                .computeIfAbsent(exchange, key -> count(eve))[(int) (date.toEpochDay() - eve.toEpochDay())];
    }

    private int[] count(LocalDate eve) {
        int[] counts = new int[(int) ChronoUnit.DAYS.between(eve, LocalDate.of(exchange.lastYear(), 12, 31)) + 1];
        for (int day = 1; day < counts.length; day++) {
            counts[day] = counts[day - 1] + (isOpen(eve.plusDays(day)) ? 1 : 0);
        }
        return counts;
    }

    /** Whether this calendar knows the closed days of a date's year. */
    public boolean covers(LocalDate date) {
        return exchange.covers(date);
    }

    /** The years that it covers, for a message. */
    public String span() {
        return exchange.firstYear() + " to " + exchange.lastYear() + " (projected from " + Exchange.FIRST_PROJECTED_YEAR
                + ")";
    }

    /** Refuses a date outside the years whose closed days this calendar knows. */
    public void requireCovers(LocalDate date, String field) {
        if (!covers(date)) {
            throw new InvalidInput(
                    field,
                    "must be in the years " + span() + ", which calendar "
                            + code + " covers, was " + date + "; for other years use calendar WEEKDAYS and list the"
                            + " closed days in holidays");
        }
    }

    /** Calendars with the same days are equal, whatever their codes. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExchangeCalendar calendar && exchange == calendar.exchange;
    }

    @Override
    public int hashCode() {
        return exchange.name().hashCode();
    }
}
