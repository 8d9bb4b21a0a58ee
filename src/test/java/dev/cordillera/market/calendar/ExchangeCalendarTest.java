package dev.cordillera.market.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.failure.InvalidInput;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExchangeCalendarTest {
    /** Closed weekdays according to exchange_calendars 4.8; for Eurex, according to QuantLib's rule. */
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
        LocalDate date = LocalDate.of(2032, 1, 5);
        ExchangeCalendar.of("WEEKDAYS").requireCovers(date, "endDate");
        ExchangeCalendar.of("XNYS").requireCovers(date, "endDate");

        assertThatThrownBy(() -> ExchangeCalendar.of("XTKS").requireCovers(date, "endDate"))
                .hasFieldOrPropertyWithValue("pointer", "endDate")
                .hasMessageContainingAll("2031", "WEEKDAYS", "holidays");
    }
}
