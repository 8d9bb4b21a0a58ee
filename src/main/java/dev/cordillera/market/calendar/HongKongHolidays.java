package dev.cordillera.market.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Hong Kong's general holidays. One that falls on a Sunday, or on another holiday, is made up on the next day that is
 * neither. That may be a Saturday, and a holiday on a Saturday is not made up.
 */
final class HongKongHolidays {
    /** Until this year, a Sunday at the Lunar New Year or after Mid-Autumn was made up before the holiday. */
    private static final int LAST_YEAR_MADE_UP_BEFORE = 2011;

    private HongKongHolidays() {}

    static Set<LocalDate> in(int year) {
        LocalDate newYear = Festival.LUNAR_NEW_YEAR.in(year);
        LocalDate midAutumn = Festival.MID_AUTUMN.in(year);
        LocalDate goodFriday = goodFriday(year);
        List<LocalDate> holidays = List.of(
                LocalDate.of(year, Month.JANUARY, 1),
                festivalDay(newYear, newYear.minusDays(1)),
                festivalDay(newYear.plusDays(1), newYear.minusDays(1)),
                festivalDay(newYear.plusDays(2), newYear.minusDays(1)),
                goodFriday,
                goodFriday.plusDays(1),
                goodFriday.plusDays(3),
                Festival.CHING_MING.in(year),
                LocalDate.of(year, Month.MAY, 1),
                Festival.BUDDHAS_BIRTHDAY.in(year),
                Festival.TUEN_NG.in(year),
                LocalDate.of(year, Month.JULY, 1),
                festivalDay(midAutumn.plusDays(1), midAutumn),
                LocalDate.of(year, Month.OCTOBER, 1),
                Festival.CHUNG_YEUNG.in(year),
                LocalDate.of(year, Month.DECEMBER, 25),
                LocalDate.of(year, Month.DECEMBER, 26));

        Set<LocalDate> observed = new HashSet<>();
        for (LocalDate holiday : holidays) {
            LocalDate day = holiday;
            while (day.getDayOfWeek() == DayOfWeek.SUNDAY || observed.contains(day)) {
                day = day.plusDays(1);
            }
            observed.add(day);
        }
        return observed;
    }

    private static LocalDate festivalDay(LocalDate day, LocalDate formerSubstitute) {
        boolean madeUpBefore = day.getYear() <= LAST_YEAR_MADE_UP_BEFORE && day.getDayOfWeek() == DayOfWeek.SUNDAY;
        return madeUpBefore ? formerSubstitute : day;
    }

    /** The first Friday from March on which the euro's payment system closes. */
    private static LocalDate goodFriday(int year) {
        LocalDate friday = LocalDate.of(year, Month.MARCH, 1).with(TemporalAdjusters.nextOrSame(DayOfWeek.FRIDAY));
        while (!HolidayTables.EUTA.isHoliday(friday)) {
            friday = friday.plusWeeks(1);
        }
        return friday;
    }
}
