package dev.cordillera.market.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.failure.InvalidInput;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExchangeCalendarTest {
    /**
     * Closed weekdays according to exchange_calendars 4.8; for Eurex, QuantLib's rule; for Korea from 2025, the gazette; for
     * Tokyo from 2026, holidays 0.93.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            XNYS, 2012, 01-02 01-16 02-20 04-06 05-28 07-04 09-03 10-29 10-30 11-22 12-25
            XNAS, 2025, 01-01 01-09 01-20 02-17 04-18 05-26 06-19 07-04 09-01 11-27 12-25
            XLON, 2022, 01-03 04-15 04-18 05-02 06-02 06-03 08-29 09-19 12-26 12-27
            XEUR, 2019, 01-01 04-19 04-22 05-01 12-24 12-25 12-26 12-31
            XETR, 2019, 01-01 04-19 04-22 05-01 06-10 10-03 12-24 12-25 12-26 12-31
            XFRA, 2022, 04-15 04-18 12-26
            XPAR, 2019, 01-01 04-19 04-22 05-01 12-25 12-26
            XSWX, 2019, 01-01 01-02 04-19 04-22 05-01 05-30 06-10 08-01 12-24 12-25 12-26 12-31
            XTSE, 2022, 01-03 02-21 04-15 05-23 07-01 08-01 09-05 10-10 12-26 12-27
            XTKS, 2020, 01-01 01-02 01-03 01-13 02-11 02-24 03-20 04-29 05-04 05-05 05-06 07-23 07-24 08-10 09-21 \
            09-22 10-01 11-03 11-23 12-31
            XASX, 2022, 01-03 01-26 04-15 04-18 04-25 06-13 09-22 12-26 12-27
            XASX, 2011, 01-03 01-26 04-22 04-25 04-26 06-13 12-26 12-27
            XMIL, 2019, 01-01 04-19 04-22 05-01 08-15 12-24 12-25 12-26 12-31
            XMAD, 2010, 01-01 04-02 04-05 12-24 12-31
            XMAD, 2019, 01-01 04-19 04-22 05-01 12-25 12-26
            BMEX, 2021, 01-01 04-02 04-05 12-24 12-31
            XSTO, 2004, 01-01 01-06 04-09 04-12 05-20 05-31 06-25 12-24 12-31
            XSTO, 2005, 01-06 03-25 03-28 05-05 06-06 06-24 12-26
            XSTO, 2024, 01-01 03-29 04-01 05-01 05-09 06-06 06-21 12-24 12-25 12-26 12-31
            XTKS, 2032, 01-01 01-02 01-12 02-11 02-23 04-29 05-03 05-04 05-05 07-19 08-11 09-20 09-21 09-22 10-11 \
            11-03 11-23 12-31
            XHKG, 2003, 01-01 01-31 02-03 04-18 04-21 05-01 05-08 06-04 07-01 09-12 10-01 12-25 12-26
            XHKG, 2012, 01-02 01-23 01-24 01-25 04-04 04-06 04-09 05-01 07-02 10-01 10-02 10-23 12-25 12-26
            XHKG, 2021, 01-01 02-12 02-15 04-02 04-05 04-06 05-19 06-14 07-01 09-22 10-01 10-13 10-14 12-27
            XHKG, 2026, 01-01 02-17 02-18 02-19 04-03 04-06 04-07 05-01 05-25 06-19 07-01 10-01 10-19 12-25
            XKRX, 2005, 02-08 02-09 02-10 03-01 04-05 05-05 06-06 08-15 09-19 10-03 12-30
            XKRX, 2017, 01-27 01-30 03-01 05-01 05-03 05-05 05-09 06-06 08-15 10-02 10-03 10-04 10-05 10-06 10-09 \
            12-25 12-29
            XKRX, 2023, 01-23 01-24 03-01 05-01 05-05 05-29 06-06 08-15 09-28 09-29 10-02 10-03 10-09 12-25 12-29
            XKRX, 2025, 01-01 01-27 01-28 01-29 01-30 03-03 05-01 05-05 05-06 06-03 06-06 08-15 10-03 10-06 10-07 \
            10-08 10-09 12-25 12-31
            XKRX, 2026, 01-01 02-16 02-17 02-18 03-02 05-01 05-05 05-25 06-03 07-17 08-17 09-24 09-25 10-05 10-09 \
            12-25 12-31
            XKOS, 2027, 01-01 02-08 02-09 03-01 05-03 05-05 05-13 07-19 08-16 09-14 09-15 09-16 10-04 10-11 12-27 \
            12-31
            """)
    void closesOnThePublishedWeekdays(String code, int year, String closed) {
        ExchangeCalendar calendar = ExchangeCalendar.of(code);

        assertThat(LocalDate.of(year, 1, 1)
                        .datesUntil(LocalDate.of(year + 1, 1, 1))
                        .filter(ExchangeCalendar.of("WEEKDAYS")::isOpen)
                        .filter(date -> !calendar.isOpen(date))
                        .map(date -> date.toString().substring(5))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(closed);
    }

    @ParameterizedTest(name = "{0}: {3}")
    @CsvSource(delimiter = '|', textBlock = """
            XHKG | 2010-04-06 | 2010-04-07 | Ching Ming on Easter Monday
            XHKG | 2042-04-08 | 2042-04-09 | Ching Ming on Good Friday
            XHKG | 2022-09-12 | 2009-10-05 | a Sunday after Mid-Autumn, made up after it only since 2012
            XHKG | 2013-02-13 | 2010-02-17 | a Sunday at the New Year, made up after it only since 2012
            XHKG | 2022-12-27 | 2020-12-28 | Christmas on a Sunday is made up, and Boxing Day on a Saturday is not
            XHKG | 2023-09-08 | 2020-08-19 | a storm closes the day only if no session opened
            XHKG | 2027-02-09 | 2027-02-05 | the new moon of 2027 comes four minutes before midnight
            XHKG | 2030-02-06 | 2030-02-01 | the new moon of 2030 comes seven minutes after midnight
            XKRX | 2028-01-28 | 2028-01-25 | Seollal a day after Hong Kong's New Year
            XKRX | 2028-10-05 | 2028-10-06 | Chuseok on National Foundation Day earns one substitute
            XKRX | 2036-10-07 | 2036-10-08 | Chuseok on both that day and a Sunday earns two
            XKRX | 2039-05-03 | 2039-05-04 | Buddha's Birthday and Labour Day on one weekend
            XKRX | 2021-08-16 | 2010-08-16 | Liberation Day has had a substitute since 2021
            XKRX | 2028-04-12 | 2028-04-05 | the National Assembly's election
            XKRX | 2030-03-27 | 2030-04-03 | the president's election
            XKRX | 2030-06-12 | 2030-06-05 | an election on the eve of Memorial Day is put off
            XKRX | 2034-05-31 | 2034-06-14 | local elections on the earliest day, as in 2006
            XTKS | 2033-03-21 | 2032-03-22 | an equinox on a Sunday is made up, and one on a Saturday is not
            XTKS | 2037-09-22 | 2037-09-24 | a day between two holidays
            XTKS | 2092-03-19 | 2092-03-20 | the equinox as early as 19 March
            XSTO | 2026-06-19 | 2026-06-26 | Midsummer Eve at its earliest
            XMAD | 2021-12-24 | 2024-12-24 | Christmas Eve is a short session again
            """)
    void followsTheRuleInAnAwkwardYear(String code, LocalDate closed, LocalDate open, String rule) {
        assertThat(ExchangeCalendar.of("WEEKDAYS").isOpen(closed)).isTrue();
        assertThat(ExchangeCalendar.of(code).isOpen(closed)).as(rule).isFalse();
        assertThat(ExchangeCalendar.of(code).isOpen(open)).as(rule).isTrue();
    }

    /** A year has at least 260 weekdays, so one whose holidays had run out would fail. */
    @ParameterizedTest
    @MethodSource("dev.cordillera.market.calendar.ExchangeCalendar#coverage")
    void hasHolidaysInEveryYearThatItStates(CalendarCoverage coverage) {
        ExchangeCalendar calendar = ExchangeCalendar.of(coverage.calendar());

        assertThat(coverage.lastYear()).isGreaterThanOrEqualTo(coverage.firstProjectedYear() + 15);
        assertThat(calendar.covers(LocalDate.of(coverage.lastYear(), 12, 31))).isTrue();
        assertThat(calendar.covers(LocalDate.of(coverage.lastYear() + 1, 1, 1))).isFalse();
        for (int year = coverage.firstYear(); year <= coverage.lastYear(); year++) {
            assertThat(calendar.openDays(LocalDate.of(year - 1, 12, 31), LocalDate.of(year, 12, 31)))
                    .as("open days in %d", year)
                    .isBetween(238L, 259L);
        }
    }

    @Test
    void newYorkHasAsManyDaysAsTheIndexHasCloses() {
        assertThat(LocalDate.of(2006, 1, 3)
                        .datesUntil(LocalDate.of(2022, 12, 29))
                        .filter(ExchangeCalendar.of("XNYS")::isOpen))
                .hasSize(4277);
    }

    @Test
    void unknownCodeIsRefusedWithTheValidOnes() {
        assertThatThrownBy(() -> ExchangeCalendar.of("NYSE"))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContainingAll(ExchangeCalendar.codes().toArray(String[]::new));
    }

    @Test
    void yearOutsideTheKnownOnesIsRefusedWithTheCure() {
        LocalDate date = LocalDate.of(2051, 1, 5);
        ExchangeCalendar.of("WEEKDAYS").requireCovers(date, "endDate");
        ExchangeCalendar.of("XNYS").requireCovers(date, "endDate");

        assertThatThrownBy(() -> ExchangeCalendar.of("XHKG").requireCovers(date, "endDate"))
                .hasFieldOrPropertyWithValue("pointer", "endDate")
                .hasMessageContainingAll("2000 to 2050", "projected from 2027", "WEEKDAYS", "holidays");
    }
}
