package dev.cordillera.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.market.calendar.ExchangeCalendar;
import dev.cordillera.math.StepFunction;
import dev.cordillera.support.Pricing;
import java.time.LocalDate;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TradingClockTest {
    private static final Offset<Double> ROUNDING = within(1e-14);
    private static final double DAY = 1.0 / 365;

    /** A Friday. The next Friday is Juneteenth, when New York is closed. */
    private static final String FRIDAY = "2026-06-12";

    private static MarketState market(String date, String calendar, double weight) {
        return Pricing.market("{valuationDate:'%s',rate:0,assets:[],tradingTime:{calendar:'%s',closedDayWeight:%s}}"
                .formatted(date, calendar, weight));
    }

    private static TradingClock clock(double weight) {
        return market(FRIDAY, "XNYS", weight).axis().clock();
    }

    @Test
    void aDayEndsAtItsOwnCloseAndRunsEvenlyUntilThen() {
        TradingClock clock = clock(0.2);
        double year = 252 + 113 * 0.2;

        assertThat(clock.at(0.5 * DAY)).isCloseTo(0.1 / year, ROUNDING);
        assertThat(clock.at(2.25 * DAY)).isCloseTo(0.65 / year, ROUNDING);
        assertThat(clock.at(10 * DAY)).isCloseTo((5 + 5 * 0.2) / year, ROUNDING);
        assertThat(clock.at(-5.5 * DAY)).isCloseTo(-5.1 / year, ROUNDING);
    }

    @Test
    void withNoWeightTheClockStandsExactlyStillOverAWeekend() {
        TradingClock clock = clock(0);

        assertThat(clock.at(0.005479452)).isZero();
        assertThat(clock.at(9 * DAY)).isEqualTo(clock.at(6 * DAY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"XNYS", "XLON", "XTKS", "XHKG", "XSTO", "WEEKDAYS"})
    void theClockAgreesWithACountOfTheDays(String code) {
        LocalDate start = LocalDate.of(2000, 1, 1);
        TradingClock clock = market(start.toString(), code, 0.3).axis().clock();
        ExchangeCalendar calendar = ExchangeCalendar.of(code);

        double count = 0;
        for (int day = 1; day < 11_000; day++) {
            count += calendar.isOpen(start.plusDays(day)) ? 1 : 0.3;
            assertThat(clock.at(day * DAY)).isCloseTo(count / (252 + 113 * 0.3), within(1e-10));
        }
    }

    @Test
    void aRolledMarketSeesTheRestOfTheSameClock() {
        MarketState market = market(FRIDAY, "XNYS", 0.2);
        TradingClock clock = market.axis().clock();
        TradingClock rolled = market.rolled(DAY).rolled(1.5 * DAY).axis().clock();

        for (double days : new double[] {-2.5, 0, 0.2, 0.5, 4, 300.1}) {
            assertThat(rolled.at(days * DAY)).isCloseTo(clock.at((2.5 + days) * DAY) - clock.at(2.5 * DAY), ROUNDING);
        }
        assertThat(rolled).isNotEqualTo(clock);
    }

    @Test
    void clocksAreEqualByContent() {
        assertThat(market(FRIDAY, "XNAS", 0.2).axis().clock())
                .isEqualTo(clock(0.2))
                .hasSameHashCodeAs(clock(0.2))
                .isNotEqualTo(clock(0.3))
                .isNotEqualTo(market("2026-06-11", "XNYS", 0.2).axis().clock())
                .isNotEqualTo(market(FRIDAY, "XLON", 0.2).axis().clock());
        assertThat(clock(1)).isSameAs(TradingClock.CALENDAR);
    }

    @Test
    void theRateChangesWhereOpenAndClosedDaysMeet() {
        assertThat(clock(0.2).rateChanges(0, 14 * DAY))
                .containsExactly(new double[] {2 * DAY, 6 * DAY, 9 * DAY}, ROUNDING);
        assertThat(clock(1).rateChanges(0, 1)).isEmpty();
    }

    @Test
    void theInverseIsTheEarliestTimeThatShowsAModelTime() {
        TradingClock clock = clock(0);

        assertThat(clock.calendarYears(0.5 / 252, 0, 1)).isCloseTo(2.5 * DAY, ROUNDING);
        assertThat(clock.calendarYears(4.0 / 252, 0, 1)).isCloseTo(6 * DAY, ROUNDING);
        assertThat(clock.calendarYears(4.0 / 252, 7 * DAY, 1)).isCloseTo(7 * DAY, ROUNDING);
        assertThat(clock.calendarYears(5, 0, 1)).isEqualTo(1);
    }

    @Test
    void aCurveLosesThePiecesThatTakeNoTimeOrLieBeyondTheCalendar() {
        StepFunction curve = new StepFunction(new double[] {6 * DAY, 8 * DAY, 90}, new double[] {1, 2, 3, 4});

        assertThat(market(FRIDAY, "XNYS", 0).axis().onClock(curve))
                .isEqualTo(new StepFunction(new double[] {4.0 / 252}, new double[] {1, 3}));
    }

    @Test
    void theClockNeedsAValuationDateAndYearsThatItsCalendarCovers() {
        assertThatThrownBy(() -> Pricing.market("{rate:0,assets:[],tradingTime:{calendar:'XNYS',closedDayWeight:0}}"))
                .isInstanceOfSatisfying(
                        InvalidInput.class, e -> assertThat(e.pointer()).isEqualTo("/market/valuationDate"));
        assertThatThrownBy(() -> market("1989-12-29", "XNYS", 0)).hasMessageContaining("1990 to 2099");

        TradingClock tokyo = market("2099-12-30", "XTKS", 0.5).axis().clock();
        assertThat(tokyo.at(DAY)).isPositive();
        assertThatThrownBy(() -> tokyo.at(1.5 * DAY)).hasMessageContaining("2100-01-01");
    }

    @Test
    void aModelTimeAndACountOfOpenDaysEndAtTheirCloses() {
        assertThat(clock(0).calendarYears(4.5 / 252)).isCloseTo(9.5 * DAY, ROUNDING);
        assertThat(clock(0.2).calendarYears(clock(0.2).at(30.001))).isCloseTo(30.001, within(1e-12));
        assertThat(clock(0.2).afterOpenDays(5)).isCloseTo(10 * DAY, ROUNDING);
    }

    @Test
    void aWeightTooSmallToTellADayFromAnInstantIsRefused() {
        assertThatThrownBy(() -> new TradingTime("XNYS", 1e-9)).hasMessageContaining("0, or at least 1e-6");
    }
}
