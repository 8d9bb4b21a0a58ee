package dev.cordillera.market.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;

/** Japan's bank holidays: Strata's, except in the months of the equinoxes, which it has wrong from 2032. */
final class JapaneseHolidays {
    /** The year from which Respect for the Aged Day is September's third Monday, as the rule here assumes. */
    private static final int FIRST_YEAR_OF_RULE = 2003;

    /** The year of the mean equinoxes below, which are days of March and September in Japan's time. */
    private static final int EPOCH = 1980;

    private static final double VERNAL_EQUINOX = 20.8431;
    private static final double AUTUMNAL_EQUINOX = 23.2488;
    private static final double TROPICAL_YEAR_DAYS = 365.242194;

    private JapaneseHolidays() {}

    static boolean includes(LocalDate weekday) {
        int year = weekday.getYear();
        Month month = weekday.getMonth();
        if (year < FIRST_YEAR_OF_RULE || (month != Month.MARCH && month != Month.SEPTEMBER)) {
            return HolidayTables.JPTO.isHoliday(weekday);
        }
        LocalDate equinox = equinox(year, month);
        LocalDate observed = equinox.getDayOfWeek() == DayOfWeek.SUNDAY ? equinox.plusDays(1) : equinox;
        if (month == Month.MARCH) {
            return weekday.equals(observed);
        }
        LocalDate respectForTheAged = weekday.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.MONDAY));
        boolean betweenHolidays = weekday.minusDays(1).equals(respectForTheAged)
                && weekday.plusDays(1).equals(equinox);
        return weekday.equals(observed) || weekday.equals(respectForTheAged) || betweenHolidays;
    }

    /** The day of the mean equinox, which until 2099 is also the day of the true one. */
    private static LocalDate equinox(int year, Month month) {
        double day = (month == Month.MARCH ? VERNAL_EQUINOX : AUTUMNAL_EQUINOX) + TROPICAL_YEAR_DAYS * (year - EPOCH);
        return LocalDate.of(EPOCH, month, 1).plusDays((long) day - 1);
    }
}
