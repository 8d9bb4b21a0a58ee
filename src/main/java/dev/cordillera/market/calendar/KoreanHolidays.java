package dev.cordillera.market.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The days on which the Korea Exchange closes by rule: public holidays, their substitutes, elections and the year's end. */
final class KoreanHolidays {
    private static final int NEVER = Integer.MAX_VALUE;

    /** The first year whose elections all follow the present rule; earlier ones are listed with the single closures. */
    private static final int FIRST_YEAR_OF_ELECTION_RULE = 2026;

    /**
     * A public holiday.
     *
     * @param substitutedFrom the first year in which it earns a substitute, by falling on a weekend or another holiday
     * @param substitutedOnSaturday false for the three days of Seollal and of Chuseok, for which only Sunday counts
     */
    private record PublicHoliday(LocalDate date, int substitutedFrom, boolean substitutedOnSaturday) {
        PublicHoliday(LocalDate date, int substitutedFrom) {
            this(date, substitutedFrom, true);
        }

        boolean hasSubstitutes() {
            return date.getYear() >= substitutedFrom;
        }
    }

    private KoreanHolidays() {}

    static Set<LocalDate> in(int year) {
        List<PublicHoliday> holidays = publicHolidays(year);
        Set<LocalDate> closed =
                holidays.stream().map(PublicHoliday::date).collect(Collectors.toCollection(HashSet::new));
        for (LocalDate lost : lostDays(holidays)) {
            closed.add(firstOpenDay(lost, 1, closed));
        }
        if (year >= FIRST_YEAR_OF_ELECTION_RULE) {
            closed.addAll(elections(year, closed));
        }
        closed.add(firstOpenDay(LocalDate.of(year, Month.DECEMBER, 31), -1, closed));
        return closed;
    }

    private static List<PublicHoliday> publicHolidays(int year) {
        List<PublicHoliday> holidays = new ArrayList<>();
        for (int day = -1; day <= 1; day++) {
            holidays.add(new PublicHoliday(Festival.SEOLLAL.in(year).plusDays(day), 2014, false));
            holidays.add(new PublicHoliday(Festival.CHUSEOK.in(year).plusDays(day), 2014, false));
        }
        holidays.add(new PublicHoliday(Festival.KOREAN_BUDDHAS_BIRTHDAY.in(year), 2023));
        holidays.add(new PublicHoliday(LocalDate.of(year, Month.JANUARY, 1), NEVER));
        holidays.add(new PublicHoliday(LocalDate.of(year, Month.MARCH, 1), 2022)); // Independence Movement Day
        holidays.add(new PublicHoliday(LocalDate.of(year, Month.MAY, 1), 2026)); // Labour Day
        holidays.add(new PublicHoliday(LocalDate.of(year, Month.MAY, 5), 2014)); // Children's Day
        holidays.add(new PublicHoliday(LocalDate.of(year, Month.JUNE, 6), NEVER)); // Memorial Day
        holidays.add(new PublicHoliday(LocalDate.of(year, Month.AUGUST, 15), 2021)); // Liberation Day
        holidays.add(new PublicHoliday(LocalDate.of(year, Month.OCTOBER, 3), 2021)); // National Foundation Day
        holidays.add(new PublicHoliday(LocalDate.of(year, Month.DECEMBER, 25), 2023));
        if (year <= 2005) {
            holidays.add(new PublicHoliday(LocalDate.of(year, Month.APRIL, 5), NEVER)); // Arbor Day
        }
        if (year <= 2007 || year >= 2026) {
            holidays.add(new PublicHoliday(LocalDate.of(year, Month.JULY, 17), 2026)); // Constitution Day
        }
        if (year >= 2013) {
            holidays.add(new PublicHoliday(LocalDate.of(year, Month.OCTOBER, 9), 2021)); // Hangul Day
        }
        return holidays;
    }

    /** A date for each substitute that is due. Two holidays on one weekday earn one, and on a Sunday one each. */
    private static List<LocalDate> lostDays(List<PublicHoliday> holidays) {
        List<LocalDate> lost = new ArrayList<>();
        for (PublicHoliday holiday : holidays) {
            LocalDate date = holiday.date();
            boolean shared =
                    holidays.stream().filter(other -> other.date().equals(date)).count() > 1;
            boolean isLost = switch (date.getDayOfWeek()) {
                case SATURDAY -> holiday.substitutedOnSaturday();
                case SUNDAY -> true;
                default -> shared && !lost.contains(date);
            };
            if (isLost && holiday.hasSubstitutes()) {
                lost.add(date);
            }
        }
        return lost;
    }

    /** The elections at the ends of full terms, by article 34 of the Public Official Election Act. */
    private static List<LocalDate> elections(int year, Set<LocalDate> holidays) {
        List<LocalDate> elections = new ArrayList<>();
        if (year % 5 == 0) { // The president, whose term began on 4 June 2025
            elections.add(electionDay(LocalDate.of(year, Month.JUNE, 3).minusDays(70), holidays));
        }
        if (year % 4 == 0) { // The National Assembly
            elections.add(electionDay(LocalDate.of(year, Month.MAY, 29).minusDays(50), holidays));
        }
        if (year % 4 == 2) { // Local government
            elections.add(electionDay(LocalDate.of(year, Month.JUNE, 30).minusDays(30), holidays));
        }
        return elections;
    }

    /** The first Wednesday from a date, or the next if that is on or beside a holiday. */
    private static LocalDate electionDay(LocalDate earliest, Set<LocalDate> holidays) {
        LocalDate wednesday = earliest.with(TemporalAdjusters.nextOrSame(DayOfWeek.WEDNESDAY));
        boolean postponed =
                wednesday.minusDays(1).datesUntil(wednesday.plusDays(2)).anyMatch(holidays::contains);
        return postponed ? wednesday.plusWeeks(1) : wednesday;
    }

    private static LocalDate firstOpenDay(LocalDate from, int step, Set<LocalDate> closed) {
        LocalDate day = from;
        while (ExchangeCalendar.isWeekend(day) || closed.contains(day)) {
            day = day.plusDays(step);
        }
        return day;
    }
}
