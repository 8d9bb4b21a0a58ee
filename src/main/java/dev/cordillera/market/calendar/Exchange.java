package dev.cordillera.market.calendar;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Each exchange's holidays: one of Strata's calendars, with corrections, since most of those are bank calendars.
 * {@code firstYear} is the first year from which every correction is known.
 */
enum Exchange {
    WEEKDAYS(Year.MIN_VALUE, Year.MAX_VALUE, "WEEKDAYS"),
    NEW_YORK(1990, 2099, "XNYS XNAS XASE ARCX BATS XCBO"),
    LONDON(1990, 2099, "XLON"),
    EUREX(2002, 2099, "XEUR"),
    FRANKFURT(2002, 2099, "XETR XFRA"),
    EURONEXT(2002, 2099, "XPAR XAMS XBRU"),
    ZURICH(2002, 2099, "XSWX"),
    TORONTO(2009, 2099, "XTSE"),
    /** Strata's equinox holidays are wrong from 2032. */
    TOKYO(2000, 2031, "XTKS"),
    SYDNEY(2000, 2099, "XASX");

    private final int firstYear;
    private final int lastYear;
    private final String codes;

    Exchange(int firstYear, int lastYear, String codes) {
        this.firstYear = firstYear;
        this.lastYear = lastYear;
        this.codes = codes;
    }

    int firstYear() {
        return firstYear;
    }

    int lastYear() {
        return lastYear;
    }

    List<String> codes() {
        return List.of(codes.split(" "));
    }

    boolean closesOn(LocalDate weekday) {
        Month month = weekday.getMonth();
        int day = weekday.getDayOfMonth();
        boolean decemberEve = month == Month.DECEMBER && (day == 24 || day == 31);
        return switch (this) {
            case WEEKDAYS -> false;
            case NEW_YORK -> HolidayTables.NYSE.isHoliday(weekday) || HolidayTables.HURRICANE_SANDY.contains(weekday);
            case LONDON -> HolidayTables.GBLO.isHoliday(weekday);
            case EUREX -> HolidayTables.EUTA.isHoliday(weekday) || decemberEve;
            case FRANKFURT -> EUREX.closesOn(weekday) || HolidayTables.GERMAN_HOLIDAYS_KEPT.contains(weekday);
            case EURONEXT -> HolidayTables.EUTA.isHoliday(weekday);
            case ZURICH -> HolidayTables.CHZU.isHoliday(weekday) || decemberEve;
            case TOKYO -> HolidayTables.JPTO.isHoliday(weekday) || HolidayTables.TOKYO_OUTAGE.contains(weekday);
            case TORONTO -> {
                // Only banks close for Truth and Reconciliation (30 September, or the Monday after) and Remembrance.
                boolean banksOnly = (month == Month.SEPTEMBER && day == 30)
                        || (month == Month.OCTOBER && day <= 2)
                        || month == Month.NOVEMBER;
                yield HolidayTables.CATO.isHoliday(weekday) && !banksOnly;
            }
            case SYDNEY -> {
                // The exchange trades on the bank holiday in August, on Labour Day in October, and on the Monday
                // after a weekend's Anzac Day unless that is Easter Monday.
                boolean banksOnly = month == Month.AUGUST
                        || month == Month.OCTOBER
                        || (month == Month.APRIL && day > 25 && !HolidayTables.EUTA.isHoliday(weekday));
                yield (HolidayTables.AUSY.isHoliday(weekday) && !banksOnly)
                        || HolidayTables.ANZAC_SUBSTITUTES.contains(weekday);
            }
        };
    }

    /** Loaded when a closed day is first looked up. */
    private static final class HolidayTables {
        static final HolidayCalendar NYSE = HolidayCalendars.of("NYSE");
        static final HolidayCalendar GBLO = HolidayCalendars.of("GBLO");
        static final HolidayCalendar EUTA = HolidayCalendars.of("EUTA");
        static final HolidayCalendar CHZU = HolidayCalendars.of("CHZU");
        static final HolidayCalendar JPTO = HolidayCalendars.of("JPTO");
        static final HolidayCalendar CATO = HolidayCalendars.of("CATO");
        static final HolidayCalendar AUSY = HolidayCalendars.of("AUSY");

        /** Strata has only the second day. */
        static final Set<LocalDate> HURRICANE_SANDY = dates("2012-10-29 2012-10-30");
        /** Whit Monday, Unity Day and the Reformation's anniversary, in the years in which Frankfurt closed. */
        static final Set<LocalDate> GERMAN_HOLIDAYS_KEPT = dates(
                "2007-05-28 2015-05-25 2016-05-16 2017-06-05 2018-05-21 2019-06-10 2020-06-01 2021-05-24",
                "2014-10-03 2016-10-03 2017-10-03 2018-10-03 2019-10-03",
                "2017-10-31");

        static final Set<LocalDate> TOKYO_OUTAGE = dates("2020-10-01");
        static final Set<LocalDate> ANZAC_SUBSTITUTES = dates("2010-04-26 2011-04-26");

        private static Set<LocalDate> dates(String... lists) {
            return Arrays.stream(String.join(" ", lists).split(" "))
                    .map(LocalDate::parse)
                    .collect(Collectors.toUnmodifiableSet());
        }
    }
}
