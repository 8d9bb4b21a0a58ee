package dev.cordillera.market.calendar;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** Strata's calendars, and the closures that no rule gives. Loaded when a closed day is first looked up. */
final class HolidayTables {
    static final HolidayCalendar NYSE = HolidayCalendars.of("NYSE");
    static final HolidayCalendar GBLO = HolidayCalendars.of("GBLO");
    static final HolidayCalendar EUTA = HolidayCalendars.of("EUTA");
    static final HolidayCalendar CHZU = HolidayCalendars.of("CHZU");
    static final HolidayCalendar SEST = HolidayCalendars.of("SEST");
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
    /** Epiphany, and 24 and 31 December, in the years in which Madrid closed. */
    static final Set<LocalDate> SPANISH_HOLIDAYS_KEPT = dates(
            "2005-01-06 2006-01-06",
            "2007-12-24 2008-12-24 2009-12-24 2010-12-24 2021-12-24",
            "2007-12-31 2008-12-31 2009-12-31 2010-12-31 2021-12-31");
    /** Whit Monday until National Day replaced it, and the first National Day, all of which Strata lacks. */
    static final Set<LocalDate> EARLY_SWEDISH_HOLIDAYS =
            dates("2000-06-12 2001-06-04 2002-05-20 2003-06-09 2004-05-31", "2005-06-06");

    /**
     * Whole days lost to typhoons and rainstorms, through which the exchange has traded since 23 September 2024; and
     * the seventieth anniversary of the war's end.
     */
    static final Set<LocalDate> HONG_KONG_CLOSURES = dates(
            "2001-07-06 2001-07-25 2008-08-06 2008-08-22 2011-09-29 2013-08-14 2016-08-02 2016-10-21 2017-08-23",
            "2020-10-13 2021-10-13 2023-07-17 2023-09-01 2023-09-08 2024-09-06",
            "2015-09-03");

    /** Up to 2025. */
    static final Set<LocalDate> KOREAN_ELECTIONS = dates(
            "2002-06-13 2002-12-19 2004-04-15 2006-05-31 2007-12-19 2008-04-09 2010-06-02 2012-04-11 2012-12-19",
            "2014-06-04 2016-04-13 2017-05-09 2018-06-13 2020-04-15 2022-03-09 2022-06-01 2024-04-10 2025-06-03");

    static final Set<LocalDate> KOREAN_TEMPORARY_HOLIDAYS =
            dates("2002-07-01 2015-08-14 2016-05-06 2017-10-02 2020-08-17 2023-10-02 2024-10-01 2025-01-27");

    static final Set<LocalDate> TOKYO_OUTAGE = dates("2020-10-01");
    static final Set<LocalDate> ANZAC_SUBSTITUTES = dates("2010-04-26 2011-04-26");

    private HolidayTables() {}

    private static Set<LocalDate> dates(String... lists) {
        return Arrays.stream(String.join(" ", lists).split(" "))
                .map(LocalDate::parse)
                .collect(Collectors.toUnmodifiableSet());
    }
}
