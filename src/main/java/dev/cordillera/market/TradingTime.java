package dev.cordillera.market;

import dev.cordillera.failure.Require;
import dev.cordillera.market.calendar.ExchangeCalendar;

/**
 * The clock on which models and surfaces run. An open day counts 1, a closed day the weight w, and a year 252 + 113 w. A day ends at
 * its own close. Rates, forwards and quoted volatilities stay in calendar time.
 *
 * @param calendar the exchange whose open days count, as in a CALENDAR schedule
 * @param closedDayWeight what a weekend day or a holiday counts: 0, or from 1e-6 to 1; 1 is calendar time
 */
public record TradingTime(String calendar, double closedDayWeight) {
    /** A lighter day would be within the billionth of a year in which two times count as the same. */
    private static final double LEAST_POSITIVE_WEIGHT = 1e-6;

    public TradingTime {
        ExchangeCalendar.of(calendar);
        Require.between(closedDayWeight, 0, 1, "closedDayWeight");
        Require.that(
                closedDayWeight == 0 || closedDayWeight >= LEAST_POSITIVE_WEIGHT,
                "closedDayWeight",
                "must be 0, or at least 1e-6, was " + Require.text(closedDayWeight));
    }
}
