package dev.cordillera.support;

import dev.cordillera.market.calendar.ExchangeCalendar;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A trading clock counted day by day, apart from the engine's.
 *
 * @param weight what a closed day counts
 */
public record ExchangeDays(LocalDate today, String calendar, double weight) {
    /** The model years to the close so many days from today. */
    public double modelYears(int day) {
        double count = 0;
        for (int i = 1; i <= day; i++) {
            count += ExchangeCalendar.of(calendar).isOpen(today.plusDays(i)) ? 1 : weight;
        }
        return count / (252 + 113 * weight);
    }

    /** A market in the terse JSON of {@link Pricing}, with this valuation date and clock added. */
    public String added(String market) {
        return "{valuationDate:'%s',tradingTime:{calendar:'%s',closedDayWeight:%s},%s"
                .formatted(today, calendar, weight, market.substring(1));
    }

    /** A schedule of the closes so many days from today. */
    public String schedule(int... days) {
        return Arrays.stream(days)
                .mapToObj(day -> "'" + today.plusDays(day) + "'")
                .collect(Collectors.joining(",", "schedule:{type:'LISTED',dates:[", "]}"));
    }
}
