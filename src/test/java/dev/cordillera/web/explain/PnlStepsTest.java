package dev.cordillera.web.explain;

import static dev.cordillera.web.explain.PnlExplains.BLACK_SCHOLES;
import static dev.cordillera.web.explain.PnlExplains.CALL;
import static dev.cordillera.web.explain.PnlExplains.FRIDAY;
import static dev.cordillera.web.explain.PnlExplains.MONDAY;
import static dev.cordillera.web.explain.PnlExplains.SURFACE;
import static dev.cordillera.web.explain.PnlExplains.YEARS_LEFT;
import static dev.cordillera.web.explain.PnlExplains.answer;
import static dev.cordillera.web.explain.PnlExplains.assertStepsSum;
import static dev.cordillera.web.explain.PnlExplains.asset;
import static dev.cordillera.web.explain.PnlExplains.call;
import static dev.cordillera.web.explain.PnlExplains.explained;
import static dev.cordillera.web.explain.PnlExplains.fixings;
import static dev.cordillera.web.explain.PnlExplains.greek;
import static dev.cordillera.web.explain.PnlExplains.market;
import static dev.cordillera.web.explain.PnlExplains.number;
import static dev.cordillera.web.explain.PnlExplains.price;
import static dev.cordillera.web.explain.PnlExplains.quotes;
import static dev.cordillera.web.explain.PnlExplains.step;
import static dev.cordillera.web.explain.PnlExplains.trade;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Server;
import dev.cordillera.support.Trades;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PnlStepsTest {
    private static final List<String> STEPS = List.of("TIME", "SPOT", "RATES", "DIVIDENDS", "VOLATILITY");
    private static final String FROM =
            market(FRIDAY, 0.03, asset("A", 100, "dividendYield:0.01", quotes(100, k -> 0.2)));
    private static final String TO =
            market(MONDAY, 0.032, asset("A", 97, "dividendYield:0.015", quotes(100, k -> 0.22)));

    /** The call's value before the steps and after each. */
    private static final double[] VALUES = {
        call(100, 0.03, 0.01, 0.2, 1),
        call(100, 0.03, 0.01, 0.2, YEARS_LEFT),
        call(97, 0.03, 0.01, 0.2, YEARS_LEFT),
        call(97, 0.032, 0.01, 0.2, YEARS_LEFT),
        call(97, 0.032, 0.015, 0.2, YEARS_LEFT),
        call(97, 0.032, 0.015, 0.22, YEARS_LEFT)
    };

    /** A surface or a fit holds flat quotes to about this, in currency. */
    private static final double FIT_ERROR = 1e-6;

    private static void assertSteps(JsonNode row, double... values) {
        assertThat(row.get("steps").findValuesAsString("name")).isEqualTo(STEPS);
        for (int i = 0; i < STEPS.size(); i++) {
            assertThat(step(row, STEPS.get(i)))
                    .as(STEPS.get(i))
                    .isCloseTo(values[i + 1] - values[i], within(FIT_ERROR));
        }
    }

    @Test
    void aCallsStepsAreBlackScholesDifferencesUnderASurfaceAndUnderAFit() {
        for (String model : List.of(SURFACE, "{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}")) {
            JsonNode row = explained(FROM, TO, CALL, model);

            assertSteps(row, VALUES);
            assertThat(number(row, "start")).isEqualTo(price(CALL, FROM, model));
            assertThat(number(row, "end")).isEqualTo(price(CALL, TO, model));
        }
    }

    @Test
    void anEarlierFitIsMadeAgainOnTheLaterQuotes() {
        String id = Server.shared()
                .post("/v1/calibrations", "{market:" + FROM + ",family:'BLACK_SCHOLES'}")
                .ok()
                .get("calibrationId")
                .stringValue();

        assertSteps(explained(FROM, TO, CALL, "{type:'CALIBRATED',calibrationId:'" + id + "'}"), VALUES);
    }

    @Test
    void givenParametersIgnoreTheQuotes() {
        JsonNode row = explained(FROM, TO, CALL, BLACK_SCHOLES);

        assertSteps(row, VALUES[0], VALUES[1], VALUES[2], VALUES[3], VALUES[4], VALUES[4]);
        assertThat(step(row, "VOLATILITY")).isZero();
    }

    @Test
    void quotedPricesKeepTheirVolatilitiesAndForwardsTheirYield() {
        String prices = IntStream.rangeClosed(7, 14)
                .mapToObj(i -> "{expiryDate:'2027-06-12',optionType:'CALL',strike:" + 10 * i + ",price:"
                        + Math.exp(-0.03) * FacadeRequests.blackCall(100 * Math.exp(0.02), 10 * i, 0.2) + "}")
                .collect(Collectors.joining(",", "quotes:[", "]"));
        DoubleFunction<String> forward = level -> "forwards:[{expiryDate:'2027-06-12',forward:" + level + "}]";
        String from = market(FRIDAY, 0.03, asset("A", 100, forward.apply(100 * Math.exp(0.02)), prices));
        String to = market(
                MONDAY,
                0.032,
                asset("A", 97, forward.apply(97 * Math.exp(0.017 * YEARS_LEFT)), quotes(100, k -> 0.22)));

        assertSteps(explained(from, to, CALL, SURFACE), VALUES);
    }

    @Test
    void timesInYearsKeepTheirDates() {
        assertSteps(explained(FROM, TO, CALL.replace("expiryDate:'2027-06-12'", "expiryYears:1"), SURFACE), VALUES);

        String cliquet = "{type:'CLIQUET',notional:100,localFloor:0,schedule:{type:'UNIFORM',endYears:1,periods:4}}";
        String later = cliquet.replace("endYears:1", "startYears:" + -3 / 365.0 + ",endYears:" + YEARS_LEFT);
        String to = market(MONDAY, 0.03, asset("A", 97, fixings(FRIDAY, 100)));
        JsonNode row = explained(market(FRIDAY, 0.03, asset("A", 100)), to, cliquet, BLACK_SCHOLES);

        assertThat(number(row, "end")).isCloseTo(price(later, to, BLACK_SCHOLES), within(1e-12));
        assertThat(step(row, "VOLATILITY")).isZero();
    }

    @Test
    void aCurveKeepsItsForwardRatesUntilTheStepRates() {
        Function<String, String> curve = date -> "{valuationDate:'" + date
                + "',rateCurve:[{maturityYears:0.5,zeroRate:0.02},{maturityYears:1,zeroRate:0.04}],assets:["
                + asset("A", 100) + "]}";
        double rolled = (0.04 - 0.02 * 3 / 365) / YEARS_LEFT;
        double sameTenors = (0.01 + 0.06 * (YEARS_LEFT - 0.5)) / YEARS_LEFT;
        double afterTime = call(100, rolled, 0, 0.2, YEARS_LEFT);
        double end = call(100, sameTenors, 0, 0.2, YEARS_LEFT);

        JsonNode row = explained(curve.apply(FRIDAY), curve.apply(MONDAY), CALL, BLACK_SCHOLES);

        assertSteps(row, call(100, 0.04, 0, 0.2, 1), afterTime, afterTime, end, end, end);
    }

    @Test
    void aDividendThatGoesExIsNoMoveOfTheSpotAndARaisedOneIsAStep() {
        String dividends = "dividends:[{exDate:'2026-06-15',proportion:0.02},{exDate:'2026-12-01',proportion:%s}]";
        String from = market(FRIDAY, 0.03, asset("A", 100, dividends.formatted(0.01)));
        String to = market(MONDAY, 0.03, asset("A", 98, dividends.formatted(0.03)));
        double afterTime = call(98 * 0.99, 0.03, 0, 0.2, YEARS_LEFT);
        double end = call(98 * 0.97, 0.03, 0, 0.2, YEARS_LEFT);

        assertSteps(
                explained(from, to, CALL, BLACK_SCHOLES),
                call(98 * 0.99, 0.03, 0, 0.2, 1),
                afterTime,
                afterTime,
                afterTime,
                end,
                end);
    }

    @Test
    void aNewCashDividendLeavesTheQuotedVolatilitiesAsTheyWere() {
        String put = CALL.replace("2027-06-12", "2026-12-12");
        String from = market(FRIDAY, 0.03, asset("A", 100, quotes(100, k -> 0.2)));
        String to = market(
                FRIDAY, 0.03, asset("A", 100, "dividends:[{exDate:'2027-01-04',amount:5}]", quotes(100, k -> 0.2)));

        JsonNode row = explained(from, to, put, SURFACE);

        // It goes ex after the expiry. Keeping the martingale's volatility instead would move the value by 0.28.
        assertThat(step(row, "DIVIDENDS")).isCloseTo(0, within(1e-3));
    }

    @Test
    void aSplitIsNoProfit() {
        String to = market(
                MONDAY,
                0.032,
                asset("A", 48.5, "dividendYield:0.015,splits:[{exDate:'2026-06-15',ratio:2}]", quotes(50, k -> 0.22)));

        JsonNode row = explained(FROM, to, CALL, SURFACE);

        assertSteps(row, VALUES);
        assertThat(row.get("warnings").findValuesAsString("code")).containsExactly("SPLIT");
        assertThat(greek(row, "VEGA_GRID"))
                .isCloseTo(greek(explained(FROM, TO, CALL, SURFACE), "VEGA_GRID"), within(FIT_ERROR));
    }

    @Test
    void aSplitLeavesASeasonedCorridorAndItsCashDividendsAsTheyWere() {
        String swap =
                "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,expectedReturns:3,annualizationFactor:4,adjustForDividends:true,"
                        + "corridor:{lower:90},schedule:{type:'LISTED',dates:['2026-06-11','2026-06-12','2026-06-15','2026-12-15']}}";
        String past = fixings("2026-06-11", 102, FRIDAY, 100);
        String dividend = "dividends:[{exDate:'2026-09-01',amount:%s}]";
        String from = market(FRIDAY, 0.03, asset("A", 100, past, dividend.formatted(2)));
        String method = "method:" + FacadeRequests.paths(4096);
        JsonNode whole = explained(
                from, market(MONDAY, 0.03, asset("A", 97, past, dividend.formatted(3))), swap, BLACK_SCHOLES, method);
        String split = asset("A", 48.5, past, dividend.formatted(1.5), "splits:[{exDate:'2026-06-15',ratio:2}]");
        JsonNode halved = explained(from, market(MONDAY, 0.03, split), swap, BLACK_SCHOLES, method);

        assertThat(step(whole, "DIVIDENDS")).isNotZero();
        STEPS.forEach(name -> assertThat(step(halved, name)).as(name).isCloseTo(step(whole, name), within(1e-10)));
    }

    @Test
    void theSmileDynamicsDecideWhichStepASlideAlongTheSkewIsIn() {
        DoubleUnaryOperator skew = strike -> 0.2 - 0.1 * Math.log(strike / 100);
        String from = market(FRIDAY, 0, asset("A", 100, quotes(100, skew)));
        String to = market(FRIDAY, 0, asset("A", 100 / 1.1, quotes(100, skew)));
        double start = call(100, 0, 0, 0.2, 1);
        double slid = call(100 / 1.1, 0, 0, skew.applyAsDouble(110), 1);
        double end = call(100 / 1.1, 0, 0, 0.2, 1);

        assertSteps(explained(from, to, CALL, SURFACE), start, start, end, end, end, end);
        assertSteps(
                explained(from, to, CALL, SURFACE, "smileDynamics:'STICKY_MONEYNESS'"),
                start,
                start,
                slid,
                slid,
                slid,
                end);
    }

    @Test
    void aClosedWeekendDecaysOneDayOnTheTradingClock() {
        String clock = "tradingTime:{calendar:'WEEKDAYS',closedDayWeight:0}";
        String from = Trades.with(market(FRIDAY, 0, asset("A", 100)), clock);
        String to = Trades.with(market(MONDAY, 0, asset("A", 100)), clock);
        // There are 260 weekdays from the Friday to the expiry.
        double decay = call(100, 0, 0, 0.2, 259 / 252.0) - call(100, 0, 0, 0.2, 260 / 252.0);

        JsonNode row = explained(from, to, CALL, BLACK_SCHOLES);

        assertThat(step(row, "TIME")).isCloseTo(decay, within(1e-12));
        assertThat(number(row, "change")).isCloseTo(decay, within(1e-12));
        // Theta's own change in a day is a thousandth of it.
        assertThat(greek(row, "THETA")).isCloseTo(decay, withinPercentage(0.2));
    }

    @Test
    void simulatedStepsAreWithinTheirErrorsAndThoseWithNoMoveAreZero() {
        String to = market(MONDAY, 0.03, asset("A", 97, "dividendYield:0.0101"));
        double[] values = {VALUES[0], VALUES[1], VALUES[2], VALUES[2], call(97, 0.03, 0.0101, 0.2, YEARS_LEFT)};
        double squares = 0;
        int seeds = 12;
        for (int seed = 1; seed <= seeds; seed++) {
            String method =
                    "method:{type:'MONTE_CARLO',sampling:'PSEUDO_RANDOM',controlVariates:false,tolerance:0.1,seed:"
                            + seed + "}";
            JsonNode row = explained(FROM, to, CALL, BLACK_SCHOLES, method);

            assertThat(number(row, "end")).isEqualTo(price(CALL, to, BLACK_SCHOLES, method));
            assertThat(step(row, "RATES")).isZero();
            assertThat(step(row, "VOLATILITY")).isZero();
            // The step is 0.005, and each price errs by up to 0.1.
            assertThat(step(row, "DIVIDENDS")).isCloseTo(values[4] - values[3], withinPercentage(5));
            for (int i : new int[] {0, 1, 3}) {
                JsonNode step = row.at("/steps/" + i);
                squares += Math.pow(
                        (number(step, "change") - (values[i + 1] - values[i])) / number(step, "errorEstimate"), 2);
            }
        }
        assertThat(Math.sqrt(squares / (3 * seeds))).as("misses over errors").isBetween(0.3, 1.6);
    }

    @Test
    void aMarketThatHasNotMovedExplainsNothing() {
        String market = market(
                FRIDAY,
                0.03,
                asset("A", 100, "dividends:[{exDate:'2026-09-01',amount:2}]", quotes(100, k -> 0.3 - k / 1000)));
        String cliquet =
                "{type:'CLIQUET',notional:100,localCap:0.05,globalFloor:0,schedule:{type:'UNIFORM',endYears:1,periods:4}}";

        JsonNode row =
                explained(market, market, cliquet, "{type:'LOCAL_VOLATILITY'}", "method:" + FacadeRequests.paths(1024));

        assertThat(row.findValues("change")).extracting(JsonNode::doubleValue).containsOnly(0.0);
    }

    @Test
    void anExchangeRateMovesOnlyTheTotals() {
        String market =
                "{valuationDate:'%s',currency:'USD',rate:0.05,currencies:[{currency:'EUR',rate:%s,fxRate:%s}],assets:[%s]}";
        String from = market.formatted(
                FRIDAY, 0.03, 1.1, asset("A", 100, "currency:'EUR',dividendYield:0.01", quotes(100, k -> 0.2)));
        String to = market.formatted(
                MONDAY, 0.032, 1.2, asset("A", 97, "currency:'EUR',dividendYield:0.015", quotes(100, k -> 0.22)));

        JsonNode answer = answer(from, to, trade("a", Trades.with(CALL, "currency:'EUR'"), SURFACE));
        JsonNode totals = answer.get("totals");

        assertSteps(answer.at("/results/0"), VALUES);
        assertStepsSum(totals);
        assertThat(totals.get("currency").stringValue()).isEqualTo("USD");
        assertThat(number(totals, "change")).isCloseTo(1.2 * VALUES[5] - 1.1 * VALUES[0], within(FIT_ERROR));
        assertThat(step(totals, "SPOT")).isCloseTo(1.1 * (VALUES[2] - VALUES[1]), within(FIT_ERROR));
        assertThat(step(totals, "FX"))
                .isCloseTo(0.1 * VALUES[5], within(FIT_ERROR))
                .isEqualTo(answer.at("/results/0/fxChange").doubleValue());
        assertThat(greek(totals, "FX_DELTA")).isCloseTo(0.1 * VALUES[0], within(FIT_ERROR));
    }
}
