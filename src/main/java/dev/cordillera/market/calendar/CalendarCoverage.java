package dev.cordillera.market.calendar;

/**
 * The years whose closed days an exchange's calendar knows.
 *
 * @param calendar the calendar's code
 * @param firstYear the first year that a schedule or the trading clock may use
 * @param firstProjectedYear from this year on, the closed days follow today's rules, and lack any closure announced later
 * @param lastYear the last year that a schedule or the trading clock may use
 */
public record CalendarCoverage(String calendar, int firstYear, int firstProjectedYear, int lastYear) {}
