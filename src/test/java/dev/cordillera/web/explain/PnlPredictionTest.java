package dev.cordillera.web.explain;

import static dev.cordillera.web.explain.PnlExplains.BLACK_SCHOLES;
import static dev.cordillera.web.explain.PnlExplains.CALL;
import static dev.cordillera.web.explain.PnlExplains.FRIDAY;
import static dev.cordillera.web.explain.PnlExplains.MONDAY;
import static dev.cordillera.web.explain.PnlExplains.SURFACE;
import static dev.cordillera.web.explain.PnlExplains.answer;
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

import dev.cordillera.support.Trades;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PnlPredictionTest {
    private static double unexplained(JsonNode row) {
        return row.at("/predicted/unexplained").doubleValue();
    }

    @Test
    void aCallsTermsAreItsBlackScholesGreeksTimesTheMoves() {
        String from = market(FRIDAY, 0.03, asset("A", 100, "dividendYield:0.01", quotes(100, k -> 0.2)));
        String to = market(MONDAY, 0.032, asset("A", 97, "dividendYield:0.015", quotes(100, k -> 0.22)));
        // Here d1 is 0.2 and d2 is 0.
        double delta = Math.exp(-0.01) * 0.579259709439103;
        double vega = 100 * Math.exp(-0.01) * Math.exp(-0.02) / Math.sqrt(2 * Math.PI);
        double rho = 100 * Math.exp(-0.03) / 2;

        for (String model : List.of(SURFACE, "{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}")) {
            JsonNode row = explained(from, to, CALL, model);

            assertThat(greek(row, "THETA")).isCloseTo((-vega * 0.1 - 0.03 * rho + delta) * 3 / 365, within(1e-5));
            assertThat(greek(row, "DELTA")).isCloseTo(-3 * delta, within(1e-5));
            assertThat(greek(row, "GAMMA")).isCloseTo(4.5 * vega / 2000, within(1e-5));
            assertThat(greek(row, "RHO")).isCloseTo(0.002 * rho, within(1e-5));
            assertThat(greek(row, "DIVIDEND")).isCloseTo(-0.005 * 100 * delta, within(1e-5));
            assertThat(greek(row, "VEGA_GRID")).isCloseTo(0.02 * vega, within(1e-5));
            assertThat(unexplained(row) + row.at("/predicted/change").doubleValue())
                    .isCloseTo(number(row, "change"), within(1e-12));
        }
    }

    @Test
    void vegaFollowsTheQuotesThatMoved() {
        String from = market(FRIDAY, 0, asset("A", 100, quotes(100, k -> 0.2)));
        String to = market(FRIDAY, 0, asset("A", 100, quotes(100, k -> 0.2 - 0.01 * Math.log(k / 100))));

        assertThat(greek(explained(from, to, CALL, SURFACE), "VEGA_GRID")).isCloseTo(0, within(1e-5));
        JsonNode low = explained(from, to, CALL.replace("strike:100", "strike:80"), SURFACE);
        // The rest is volga, on a move of a fifth of a point.
        assertThat(greek(low, "VEGA_GRID")).isCloseTo(step(low, "VOLATILITY"), withinPercentage(1));
    }

    @Test
    void vegaThroughAFitPredictsTheRefitHoweverWellItHoldsTheSkew() {
        DoubleUnaryOperator skew = strike -> 0.2 - 0.1 * Math.log(strike / 100);
        String from = market(FRIDAY, 0, asset("A", 100, quotes(100, skew)));
        String to = market(FRIDAY, 0, asset("A", 99, quotes(100, strike -> skew.applyAsDouble(strike) + 0.003)));

        for (String family : List.of("BLACK_SCHOLES", "HESTON")) {
            JsonNode row = explained(from, to, CALL, "{type:'FIT_TO_QUOTES',family:'" + family + "'}");

            // The slide along the skew is a third of the move: all of it for the fit without a skew, and none for the
            // other.
            assertThat(greek(row, "VEGA_GRID")).as(family).isCloseTo(step(row, "VOLATILITY"), withinPercentage(5));
        }
    }

    @Test
    void crossGammaCompletesAProductOfTwoPrices() {
        String product =
                "{type:'SCRIPTED',notional:1,underlyings:['A','B'],events:[{schedule:{type:'UNIFORM',endYears:1,periods:1},"
                        + "steps:[{pay:'price[0] * price[1]'}]}]}";
        String basket = "{type:'BASKET',marginals:[{asset:'A',model:" + BLACK_SCHOLES + "},{asset:'B',model:"
                + BLACK_SCHOLES + "}]}";

        JsonNode row = explained(
                market(FRIDAY, 0, asset("A", 100), asset("B", 50)),
                market(FRIDAY, 0, asset("A", 110), asset("B", 48)),
                product,
                basket);

        assertThat(greek(row, "DELTA")).isCloseTo(10 * 50 - 2 * 100, withinPercentage(0.1));
        assertThat(greek(row, "CROSS_GAMMA")).isCloseTo(-20, withinPercentage(0.1));
        assertThat(unexplained(row)).isCloseTo(0, within(4 * number(row, "errorEstimate")));
    }

    @Test
    void aQuantoHasTwoRatesAndTheVolatilityOfItsExchangeRate() {
        String market =
                "{valuationDate:'2026-06-12',currency:'USD',rate:%s,currencies:[{currency:'EUR',rate:%s,fxRate:%s,fxVolatility:%s}],"
                        + "assets:[{name:'A',spot:100,currency:'EUR',fxCorrelation:%s}]}";

        JsonNode answer = answer(
                market.formatted(0.05, 0.03, 1.1, 0.1, -0.3),
                market.formatted(0.0502, 0.0297, 1.2, 0.101, -0.302),
                trade("a", Trades.with(CALL, "currency:'USD'"), BLACK_SCHOLES));
        JsonNode row = answer.at("/results/0");

        assertThat(step(row, "RATES"))
                .isCloseTo(
                        call(100, 0.0502, 0.0502 - 0.0357, 0.2, 1) - call(100, 0.05, 0.05 - 0.036, 0.2, 1),
                        within(1e-12));
        assertThat(greek(row, "RHO")).isCloseTo(step(row, "RATES"), withinPercentage(0.5));
        assertThat(greek(row, "FX_VEGA") + greek(row, "FX_CORRELATION"))
                .isCloseTo(step(row, "VOLATILITY"), withinPercentage(1));
        assertThat(answer.at("/totals/steps").findValuesAsString("name")).doesNotContain("FX");
    }

    /** The closes are made up. Each market leaves its own day's fixing to the spot, which the Greeks must hold fixed. */
    @Test
    void aSeasonedVarianceSwapEarnsEachDaysSquaredReturnLessTheImpliedVariance() {
        String swap = "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:100000,expectedReturns:65,"
                + "schedule:{type:'CALENDAR',startDate:'2026-06-01',endDate:'2026-08-31',frequency:'1D',calendar:'WEEKDAYS'}}";
        double perSquare = 1e4 * 100_000 / 40 * 252 / 65;
        List<LocalDate> days = LocalDate.parse("2026-06-01")
                .datesUntil(LocalDate.parse("2026-07-14"))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toList();
        Random random = new Random(16);
        List<Object> closes = new ArrayList<>();
        List<String> markets = new ArrayList<>();
        double[] returns = random.doubles(days.size(), -0.025, 0.025).toArray();
        double spot = 100;
        for (int i = 0; i < days.size(); i++) {
            spot *= Math.exp(returns[i]);
            markets.add(market(days.get(i).toString(), 0, asset("A", spot, fixings(closes.toArray()))));
            closes.addAll(List.of(days.get(i), spot));
        }
        int first = days.size() - 21;
        double total = 0;

        for (int i = first + 1; i < days.size(); i++) {
            JsonNode row = explained(markets.get(i - 1), markets.get(i), swap, BLACK_SCHOLES);
            double years = (days.get(i).toEpochDay() - days.get(i - 1).toEpochDay()) / 365.0;
            double simple = Math.expm1(returns[i]);

            assertThat(step(row, "SPOT")).isCloseTo(perSquare * returns[i] * returns[i], within(1e-6));
            assertThat(step(row, "TIME"))
                    .isCloseTo(-perSquare * (0.04 * years + Math.pow(0.02 * years, 2)), within(1e-6));
            // Gamma sees the simple return, and the swap the logarithmic one. The drift adds under a thousandth.
            assertThat(greek(row, "GAMMA")).isCloseTo(perSquare * simple * simple, withinPercentage(0.1));
            total += number(row, "change");
        }
        assertThat(total)
                .isCloseTo(
                        price(swap, markets.get(days.size() - 1), BLACK_SCHOLES)
                                - price(swap, markets.get(first), BLACK_SCHOLES),
                        within(1e-6));
    }
}
