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

/** Each exchange's closed weekdays: one of Strata's calendars, and where the exchange departs from it. */
enum Exchange {
    WEEKDAYS(Year.MIN_VALUE, Year.MAX_VALUE, "WEEKDAYS"),
    NEW_YORK(1990, 2099, "XNYS XNAS XASE ARCX BATS XCBO"),
    LONDON(1990, 2099, "XLON"),
    EUREX(2002, 2099, "XEUR"),
    FRANKFURT(2002, 2099, "XETR XFRA");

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
        return switch (this) {
            case WEEKDAYS -> false;
            case NEW_YORK -> Days.NYSE.isHoliday(weekday) || Days.NEW_YORK.contains(weekday);
            case LONDON -> Days.GBLO.isHoliday(weekday);
            case EUREX -> Days.EUTA.isHoliday(weekday) || isDecemberEve(weekday);
            case FRANKFURT -> EUREX.closesOn(weekday) || Days.FRANKFURT.contains(weekday);
        };
    }

    private static boolean isDecemberEve(LocalDate date) {
        return date.getMonth() == Month.DECEMBER && (date.getDayOfMonth() == 24 || date.getDayOfMonth() == 31);
    }

    /** Loaded when a closed day is first looked up. */
    private static final class Days {
        static final HolidayCalendar NYSE = HolidayCalendars.of("NYSE");
        static final HolidayCalendar GBLO = HolidayCalendars.of("GBLO");
        static final HolidayCalendar EUTA = HolidayCalendars.of("EUTA");
        static final Set<LocalDate> NEW_YORK = dates("2012-10-29");
        static final Set<LocalDate> FRANKFURT = dates("2007-05-28 2015-05-25 2016-05-16 2017-06-05 2018-05-21 "
                + "2019-06-10 2020-06-01 2021-05-24 2014-10-03 2016-10-03 2017-10-03 2018-10-03 2019-10-03 2017-10-31");

        private static Set<LocalDate> dates(String dates) {
            return Arrays.stream(dates.split(" ")).map(LocalDate::parse).collect(Collectors.toUnmodifiableSet());
        }
    }
}
