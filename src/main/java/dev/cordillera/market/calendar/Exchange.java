package dev.cordillera.market.calendar;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/**
 * Each exchange's holidays: one of Strata's calendars, with corrections, since most of those are bank calendars.
 * Strata has none for Hong Kong or Korea. {@code firstYear} is the first year from which every correction is known.
 */
enum Exchange {
    WEEKDAYS(Year.MIN_VALUE, Year.MAX_VALUE, "WEEKDAYS"),
    NEW_YORK(1990, 2099, "XNYS XNAS XASE ARCX BATS XCBO"),
    LONDON(1990, 2099, "XLON"),
    EUREX(2002, 2099, "XEUR"),
    FRANKFURT(2002, 2099, "XETR XFRA"),
    EURONEXT(2002, 2099, "XPAR XAMS XBRU"),
    ZURICH(2002, 2099, "XSWX"),
    MILAN(2002, 2099, "XMIL MTAA ETFP XDMI"),
    MADRID(2005, 2099, "XMAD BMEX XMCE XBAR XBIL XVAL XMRV"),
    STOCKHOLM(2000, 2099, "XSTO"),
    TORONTO(2009, 2099, "XTSE"),
    TOKYO(2000, 2099, "XTKS"),
    HONG_KONG(2000, 2050, "XHKG"),
    KOREA(2001, 2050, "XKRX XKOS XKFE"),
    SYDNEY(2000, 2099, "XASX");

    /** The year after the last whose unscheduled closures are in {@link HolidayTables}. */
    static final int FIRST_PROJECTED_YEAR = 2027;

    private static final Map<Map.Entry<Exchange, Integer>, Set<LocalDate>> HOLIDAYS_BY_YEAR = new ConcurrentHashMap<>();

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

    boolean covers(LocalDate date) {
        return date.getYear() >= firstYear && date.getYear() <= lastYear;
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
            case MILAN -> EUREX.closesOn(weekday) || (month == Month.AUGUST && day == 15);
            case MADRID ->
                HolidayTables.EUTA.isHoliday(weekday) || HolidayTables.SPANISH_HOLIDAYS_KEPT.contains(weekday);
            case STOCKHOLM ->
                HolidayTables.SEST.isHoliday(weekday) || HolidayTables.EARLY_SWEDISH_HOLIDAYS.contains(weekday);
            case TOKYO -> JapaneseHolidays.includes(weekday) || HolidayTables.TOKYO_OUTAGE.contains(weekday);
            case HONG_KONG ->
                isAmong(HongKongHolidays::in, weekday) || HolidayTables.HONG_KONG_CLOSURES.contains(weekday);
            case KOREA ->
                isAmong(KoreanHolidays::in, weekday)
                        || HolidayTables.KOREAN_ELECTIONS.contains(weekday)
                        || HolidayTables.KOREAN_TEMPORARY_HOLIDAYS.contains(weekday);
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

    /** Works out a year's holidays once, and only for the years that the exchange covers. */
    private boolean isAmong(IntFunction<Set<LocalDate>> holidaysInYear, LocalDate date) {
        return covers(date)
                && HOLIDAYS_BY_YEAR
                        .computeIfAbsent(Map.entry(this, date.getYear()), key -> holidaysInYear.apply(key.getValue()))
                        .contains(date);
    }
}
