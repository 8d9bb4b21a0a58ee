package dev.cordillera.contract.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.support.Pricing;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final LocalDate TODAY = LocalDate.parse("2026-01-02");
    private static final TimeAxis AXIS = new TimeAxis(TODAY, 0);

    private static List<String> dates(String start, String end, String frequency, String more) {
        String json = "{type:'CALENDAR',startDate:'%s',endDate:'%s',frequency:'%s',calendar:'XNYS'%s}";
        return Arrays.stream(Pricing.read(json.formatted(start, end, frequency, more), Schedule.class)
                        .observations(AXIS))
                .mapToObj(AXIS::describe)
                .toList();
    }

    @Test
    void monthlyDatesAreHeldToTheMonthEndThenRolledForward() {
        // 31 January, 28 February and 31 May are weekends; counting from the start keeps March on the 31st.
        assertThat(dates("2026-01-31", "2026-05-31", "1M", ""))
                .containsExactly("2026-02-02", "2026-03-02", "2026-03-31", "2026-04-30", "2026-06-01");
    }

    @Test
    void theEndDateClosesAShortStubAndRollsToo() {
        assertThat(dates("2026-01-05", "2026-07-03", "3M", ""))
                .containsExactly("2026-01-05", "2026-04-06", "2026-07-06");
    }

    @Test
    void aDateThatRollsOntoTheEndIsObservedOnce() {
        assertThat(dates("2026-01-07", "2026-02-09", "1M", "")).containsExactly("2026-01-07", "2026-02-09");
    }

    @Test
    void dailyDatesSkipHolidaysTheExchangesAndTheContracts() {
        assertThat(dates("2026-01-15", "2026-01-22", "1D", ",holidays:['2026-01-21']"))
                .containsExactly("2026-01-15", "2026-01-16", "2026-01-20", "2026-01-22");
    }

    @Test
    void aScheduleWithinOneWeekendIsRefused() {
        assertThatThrownBy(() -> dates("2026-01-10", "2026-01-11", "1D", ""))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining("same open day");
    }

    @Test
    void anEndThatRollsOutOfTheCalendarsYearsIsRefused() {
        // Korea closes on the year's last weekday, and its holidays of 2051 are unknown.
        Schedule schedule = Pricing.read(
                "{type:'CALENDAR',startDate:'2050-12-01',endDate:'2050-12-30',frequency:'1D',calendar:'XKRX'}",
                Schedule.class);

        assertThatThrownBy(() -> schedule.observations(AXIS))
                .hasFieldOrPropertyWithValue("pointer", "/contract/schedule/endDate")
                .hasMessageContaining("2001 to 2050");
    }

    @Test
    void anObservationWithinTheToleranceOfNowIsNow() {
        assertThat(new UniformSchedule(-0.3, 0.6, 3).observations(AXIS)[1]).isEqualTo(0.0);
    }

    @Test
    void listedTimesMustIncrease() {
        assertThatThrownBy(() -> new ListedSchedule(null, List.of(0.0, 0.5, 0.5)).observations(AXIS))
                .isInstanceOfSatisfying(
                        InvalidInput.class, e -> assertThat(e.pointer()).isEqualTo("/contract/schedule/years/2"));
    }

    @Test
    void datesNeedAValuationDate() {
        assertThatThrownBy(() ->
                        new ListedSchedule(List.of(TODAY, TODAY.plusDays(1)), null).observations(new TimeAxis(null, 0)))
                .isInstanceOfSatisfying(
                        InvalidInput.class, e -> assertThat(e.pointer()).isEqualTo("/market/valuationDate"));
    }
}
