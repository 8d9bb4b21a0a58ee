package dev.cordillera.model;

import static dev.cordillera.support.FacadeRequests.blackCall;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.support.ExchangeDays;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prices, Greeks and rolls in trading time, with rates, against formulas worked here. */
class TradingTimeTest {
    /** Days 1 and 2 are a weekend, and days 7 to 9 a long one. */
    private static final LocalDate FRIDAY = LocalDate.of(2026, 6, 12);

    private static final ExchangeDays SHUT = new ExchangeDays(FRIDAY, "XNYS", 0);
    private static final ExchangeDays LIGHT = new ExchangeDays(FRIDAY, "XNYS", 0.2);
    private static final double RATE = 0.04;
    private static final String MARKET = "{rate:0.04,assets:[{name:'A',spot:100}]}";
    private static final String NO_RATES = "{rate:0,assets:[{name:'A',spot:100}]}";
    private static final String FLAT = "{type:'BLACK_SCHOLES',volatility:0.2}";
    private static final String PATHS = "{type:'MONTE_CARLO',paths:16384}";
    private static final Offset<Double> ROUNDING = within(1e-11);

    private static String call(double strike, int day) {
        return QuotedMarkets.european("CALL", strike, day / 365.0);
    }

    private static double black(double strike, double calendarYears, double modelYears) {
        return Math.exp(-RATE * calendarYears)
                * blackCall(100 * Math.exp(RATE * calendarYears), strike, 0.2 * Math.sqrt(modelYears));
    }

    private static String dailySwap(int firstDay, int lastDay) {
        return ("{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,"
                        + "schedule:{type:'CALENDAR',startDate:'%s',endDate:'%s',frequency:'1D',calendar:'XNYS'}}")
                .formatted(FRIDAY.plusDays(firstDay), FRIDAY.plusDays(lastDay));
    }

    @ParameterizedTest
    @CsvSource({"0,3", "3,6", "0,367"})
    void aDailySwapStrikesAtTheFlatVolatilityWhateverDaysItSpans(int firstDay, int lastDay) {
        PricedTrade swap = Pricing.price(dailySwap(firstDay, lastDay), SHUT.added(NO_RATES), FLAT, AUTO);

        // Each return has the variance v = 0.04 / 252 and the mean -v / 2.
        assertThat(swap.analytics().fairVariance()).isCloseTo(0.04 + 0.04 * 0.04 / 252 / 4, ROUNDING);
    }

    @Test
    void varianceFollowsTheClockWhileRatesAndQuotedVolatilityDoNot() {
        PricedTrade option = Pricing.price(call(100, 10), LIGHT.added(MARKET), FLAT, AUTO);
        double modelYears = 6 / (252 + 113 * 0.2);

        assertThat(option.presentValue().value()).isCloseTo(black(100, 10 / 365.0, modelYears), ROUNDING);
        assertThat(option.analytics().impliedVolatility()).isCloseTo(0.2 * Math.sqrt(modelYears * 36.5), ROUNDING);
    }

    @ParameterizedTest
    @ValueSource(strings = {AUTO, PATHS})
    void aWeightOfOneGivesTheBitsOfCalendarTime(String method) {
        String market = "{valuationDate:'" + FRIDAY + "'," + MARKET.substring(1);
        PricedTrade plain = Pricing.price(dailySwap(0, 31), market, HESTON, method);
        PricedTrade clocked =
                Pricing.price(dailySwap(0, 31), new ExchangeDays(FRIDAY, "XNYS", 1).added(MARKET), HESTON, method);

        assertThat(clocked.presentValue().value())
                .isEqualTo(plain.presentValue().value());
        assertThat(GreeksFixtures.greek(clocked, GreekName.THETA))
                .isEqualTo(GreeksFixtures.greek(plain, GreekName.THETA));
    }

    @ParameterizedTest
    @ValueSource(strings = {HESTON, "{type:'VARIANCE_GAMMA',sigma:0.2,nu:0.2,theta:-0.1}", "{type:'IMPLIED_SURFACE'}"})
    void anOptionThatExpiresBeforeTheExchangeOpensPaysOnItsForward(String model) {
        PricedTrade option = Pricing.price(call(99, 2), SHUT.added(MARKET), model, PATHS);

        assertAgrees(option.presentValue(), 100 - 99 * Math.exp(-RATE * 2 / 365), 1e-12);
        assertThat(option.warnings()).extracting(Warning::code).contains("ALREADY_DETERMINED");
        assertThat(GreeksFixtures.greek(option, GreekName.DELTA).value()).isCloseTo(1, within(1e-9));
    }

    static Stream<Arguments> modelsAndMethods() {
        return Stream.of(
                Arguments.of(HESTON, AUTO),
                Arguments.of(HESTON, PATHS),
                Arguments.of("{type:'MINIMAL_MARKET',alpha0:4,eta:0.05}", AUTO),
                Arguments.of("{type:'SMILE_SCENARIOS',scenarios:[{shift:0.05,probability:1}]}", AUTO));
    }

    @ParameterizedTest
    @MethodSource("modelsAndMethods")
    void aReturnOverClosedDaysAloneIsItsCarry(String model, String method) {
        String market = QuotedMarkets.market(RATE, 0, QuotedMarkets.strikes(90, 110, 2), (strike, years) -> 0.2, 0.05);
        String option = "{type:'FORWARD_START',optionType:'CALL',strike:0.99,notional:1,startYears:%s,expiryYears:%s}"
                .formatted(6 / 365.0, 9 / 365.0);

        assertThat(Pricing.price(option, SHUT.added(market), model, method)
                        .presentValue()
                        .value())
                .isCloseTo(Math.exp(-RATE * 9 / 365) * (Math.exp(RATE * 3 / 365) - 0.99), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {AUTO, "{type:'FFT'}", "{type:'MONTE_CARLO',paths:16384,controlVariates:false}"})
    void aSeasonedSwapThatObservesOnClosedDaysCountsTheirCarry(String method) {
        int[] days = {-1, 1, 2, 4, 7, 9, 10};
        String market = "{rate:0.5,assets:[{name:'A',spot:100,fixings:[{fixingDate:'2026-06-11',price:98}]}]}";
        String swap = "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,annualizationFactor:6,"
                + SHUT.schedule(days) + "}";
        double squares = 0;
        for (int i = 1; i < days.length; i++) {
            int from = Math.max(days[i - 1], 0);
            double variance = 0.04 * (SHUT.modelYears(days[i]) - SHUT.modelYears(from));
            double mean = 0.5 * (days[i] - from) / 365 - variance / 2 + (i == 1 ? Math.log(100 / 98.0) : 0);
            squares += variance + mean * mean;
        }

        assertAgrees(
                Pricing.price(swap, SHUT.added(market), FLAT, method).presentValue(),
                Math.exp(-0.5 * 10 / 365) * 250 * (squares - 0.04),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {AUTO, PATHS})
    void noVarianceIsLostWhileTheExchangeIsShut(String method) {
        PricedTrade option = Pricing.price(call(100, 31), SHUT.added(NO_RATES), HESTON, method);

        assertThat(FacadeRequests.scenario(option, "daysForward:2").change()).isCloseTo(0, ROUNDING);
        assertThat(FacadeRequests.scenario(option, "daysForward:3").change()).isLessThan(-0.04);
        assertThat(GreeksFixtures.greek(option, GreekName.THETA).value()).isCloseTo(0, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6, 8, 10})
    void aRollGivesThePriceOfThatDay(int days) {
        String option = "{type:'EUROPEAN',optionType:'CALL',strike:100,notional:1,expiryDate:'2026-06-23'}";
        String stepped = HESTON.replace("}", ",thetaSteps:[{startYears:%s,theta:0.9}]}");
        PricedTrade today = Pricing.price(option, LIGHT.added(MARKET), stepped.formatted(10.5 / 365), AUTO);
        String later = new ExchangeDays(FRIDAY.plusDays(days), "XNYS", 0.2).added(MARKET);

        assertAgrees(
                FacadeRequests.scenario(today, "daysForward:" + days).presentValue(),
                Pricing.value(option, later, stepped.formatted((10.5 - days) / 365)),
                1e-6);
    }

    /** On Thursday the rate of the clock changes a day later, which a bump must not cross. */
    @ParameterizedTest
    @CsvSource({"2026-06-11,1", "2026-06-12,0.2", "2026-06-14,1"})
    void thetaIsTheDecayOfTheComingDay(LocalDate today, double weight) {
        ExchangeDays clock = new ExchangeDays(today, "XNYS", 0.2);
        double speed = weight * 365 / (252 + 113 * 0.2);
        DoubleUnaryOperator after = wait -> black(100, 200 / 365.0 - wait, clock.modelYears(200) - speed * wait);
        double theta = (after.applyAsDouble(1e-5) - after.applyAsDouble(-1e-5)) / 2e-5;

        for (String method : List.of(AUTO, PATHS)) {
            Greek greek = GreeksFixtures.greek(
                    Pricing.price(call(100, 200), clock.added(MARKET), FLAT, method), GreekName.THETA);
            assertThat(greek.errorEstimate()).isLessThan(0.01 * Math.abs(theta));
            // The difference above is itself good to about 1e-8.
            assertThat(greek.value()).isCloseTo(theta, within(4 * greek.errorEstimate() + 1e-7));
        }
    }

    @Test
    void aCurveEndsAtCalendarTimesAndHoldsVariancePerModelYear() {
        String model =
                "{type:'BERGOMI',kappa:1,sigma:1,rho:-0.5,forwardVariances:[{endYears:%s,variance:0.04},{endYears:%s,variance:9},{endYears:99,variance:0.09}]}"
                        .formatted(6 / 365.0, 9 / 365.0);
        String swap = "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,schedule:{type:'CONTINUOUS',endYears:"
                + 12 / 365.0 + "}}";

        assertThat(Pricing.price(swap, SHUT.added(MARKET), model, AUTO)
                        .analytics()
                        .fairVariance())
                .isCloseTo((4 * 0.04 + 3 * 0.09) / 252 / (12 / 365.0), ROUNDING);
    }

    @ParameterizedTest
    @ValueSource(strings = {AUTO, PATHS})
    void theAverageVolatilityOfAContinuousScheduleIsOverCalendarTime(String method) {
        String swap =
                "{type:'VOLATILITY_AVERAGE_SWAP',volatilityStrike:0.2,vegaNotional:1,schedule:{type:'CONTINUOUS',endYears:"
                        + 10 / 365.0 + "}}";
        double open = 0.2 * Math.sqrt(365 / (252 + 113 * 0.2));

        assertThat(Pricing.price(swap, LIGHT.added(MARKET), FLAT, method)
                        .analytics()
                        .fairVolatility())
                .isCloseTo((5 * open + 5 * open * Math.sqrt(0.2)) / 10, ROUNDING);
    }

    /** Each day's integral is taken alone, in calendar time between the day's model times. */
    @ParameterizedTest
    @ValueSource(ints = {5, 45})
    void hestonsAverageVolatilityIsTheSumOfItsDays(int days) {
        String swap =
                "{type:'VOLATILITY_AVERAGE_SWAP',volatilityStrike:0,vegaNotional:0.01,schedule:{type:'CONTINUOUS',startYears:%s,endYears:%s}}";
        String model = "{type:'HESTON',v0:0.6,kappa:8,theta:0.1,sigma:4,rho:-0.8}";
        double sum = 0;
        for (int day = 0; day < days; day++) {
            double from = LIGHT.modelYears(day);
            double to = LIGHT.modelYears(day + 1);
            sum += Math.sqrt(365 * (to - from)) * Pricing.value(swap.formatted(from, to), NO_RATES, model);
        }

        assertAgrees(
                Pricing.price(swap.formatted(0, days / 365.0), LIGHT.added(NO_RATES), model, AUTO)
                        .presentValue(),
                sum / days,
                1e-6);
    }

    @Test
    void aContinuousGammaSwapWeighsEachOpenDayByItsOwnForward() {
        String swap =
                "{type:'VARIANCE_SWAP',gammaWeighted:true,volatilityStrike:0.2,varianceNotional:1e-4,schedule:{type:'CONTINUOUS',endYears:"
                        + 3 / 365.0 + "}}";
        double weight = 365 * (Math.exp(3 / 365.0) - Math.exp(2 / 365.0));

        assertAgrees(
                Pricing.price(swap, SHUT.added(NO_RATES.replace("rate:0", "rate:1")), FLAT, PATHS)
                        .presentValue(),
                Math.exp(-3 / 365.0) * (weight * 0.04 / 252 / (3 / 365.0) - 0.04),
                5e-6);
    }

    /** With beta 0 and a constant volatility the price is normal. Monday's noise is on a price that has grown since Friday. */
    @Test
    void sabrSeesTheForwardOfTheCalendarDay() {
        double forward = 100 * Math.exp(3 / 365.0);
        double variance = 20 * 20 / 252.0 * Math.expm1(2 / 365.0) / (2 / 365.0);

        assertAgrees(
                Pricing.price(
                                call(forward, 3),
                                SHUT.added(NO_RATES.replace("rate:0", "rate:1")),
                                "{type:'SABR',alpha:20,beta:0,nu:0,rho:0}",
                                "{type:'MONTE_CARLO',paths:65536}")
                        .presentValue(),
                100 / forward * Math.sqrt(variance / (2 * Math.PI)),
                2e-4);
    }

    @Test
    void theScoreOfAVarianceGammaReturnIsThatOfItsModelTime() {
        String model = "{type:'VARIANCE_GAMMA',sigma:0.2,nu:0.01,theta:-0.1}";
        PricedTrade exact = Pricing.price(call(100, 6), SHUT.added(MARKET), model, AUTO);
        PricedTrade simulated = Pricing.price(call(100, 6), SHUT.added(MARKET), model, PATHS);

        GreeksFixtures.assertHolds(
                GreeksFixtures.greeks(simulated, GreekEstimator.LIKELIHOOD_RATIO, GreekName.VEGA)
                        .get(0),
                GreeksFixtures.greek(exact, GreekName.VEGA).value(),
                0.05);
    }
}
