package dev.cordillera.market.calendar;

import dev.cordillera.failure.InvalidInput;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/** The days on which an exchange publishes a close. A shortened session is an open day. */
public final class ExchangeCalendar {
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

    /** Whether the exchange trades on a date, which should have passed {@link #requireCovers}. */
    public boolean isOpen(LocalDate date) {
        DayOfWeek day = date.getDayOfWeek();
        return day != DayOfWeek.SATURDAY && day != DayOfWeek.SUNDAY && !exchange.closesOn(date);
    }

    /** Refuses a date outside the years whose closed days this calendar knows. */
    public void requireCovers(LocalDate date, String field) {
        if (date.getYear() < exchange.firstYear() || date.getYear() > exchange.lastYear()) {
            throw new InvalidInput(
                    field,
                    "must be in the years " + exchange.firstYear() + " to " + exchange.lastYear() + ", which calendar "
                            + code + " covers, was " + date + "; for other years use calendar WEEKDAYS and list the"
                            + " closed days in holidays");
        }
    }
}
