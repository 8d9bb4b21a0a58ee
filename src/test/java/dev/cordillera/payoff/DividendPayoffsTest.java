package dev.cordillera.payoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.DividendStock;
import dev.cordillera.support.Pricing;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Contracts on stocks with dividends, against their term sheets on a plain simulation of Buehler's model. */
class DividendPayoffsTest {
    private static final DividendStock STOCK = DividendStock.HEAVY;
    private static final int PERIODS = 8;
    private static final int PATHS = 400_000;
    private static final double VOLATILITY = 0.4;
    private static final String MODEL = "{type:'BLACK_SCHOLES',volatility:" + VOLATILITY + "}";
    private static final String YEAR = "schedule:{type:'UNIFORM',endYears:1,periods:8}";
    private static final String SWAP = "{type:'VARIANCE_SWAP',varianceStrike:0,varianceNotional:1e-4,";

    /** By path, asset and observation. The two assets are independent. */
    private static final double[][][] PRICES = simulate();

    private static double[][][] simulate() {
        SplittableRandom random = new SplittableRandom(7);
        double[][][] prices = new double[PATHS][2][PERIODS + 1];
        double deviation = VOLATILITY / Math.sqrt(PERIODS);
        for (double[][] path : prices) {
            for (double[] asset : path) {
                double martingale = 1;
                asset[0] = 100;
                for (int i = 1; i <= PERIODS; i++) {
                    martingale *= Math.exp(deviation * (random.nextGaussian() - deviation / 2));
                    asset[i] = STOCK.price((double) i / PERIODS, martingale);
                }
            }
        }
        return prices;
    }

    private static double sum(int first, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = first; i <= PERIODS; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    private static double square(double[] s, int i, boolean adjusted) {
        return Math.pow(Math.log(s[i] / (s[i - 1] - (adjusted ? STOCK.paid((double) i / PERIODS, s[i]) : 0))), 2);
    }

    private static Arguments single(String contract, ToDoubleFunction<double[]> pays) {
        return basket(contract, path -> pays.applyAsDouble(path[0]));
    }

    private static Arguments basket(String contract, ToDoubleFunction<double[][]> pays) {
        return Arguments.of(contract, pays);
    }

    static Stream<Arguments> contracts() {
        String later = "notional:1,schedule:{type:'UNIFORM',startYears:0.5,endYears:1,periods:2}}";
        return Stream.of(
                single(
                        "{type:'FORWARD_START',optionType:'PUT',strike:1,startYears:0.375,expiryYears:1,notional:1}",
                        s -> Math.max(1 - s[8] / s[3], 0)),
                single(
                        "{type:'FORWARD_START',optionType:'CALL',strike:1,startYears:-0.1,initialLevel:90,expiryYears:1,notional:1}",
                        s -> Math.max(s[8] / 90 - 1, 0)),
                single(SWAP + YEAR + "}", s -> sum(1, i -> square(s, i, false))),
                single(SWAP + "adjustForDividends:true," + YEAR + "}", s -> sum(1, i -> square(s, i, true))),
                single(SWAP + "gammaWeighted:true," + YEAR + "}", s -> sum(1, i -> s[i] / 100 * square(s, i, false))),
                single(
                        SWAP + "corridor:{lower:85},adjustForDividends:true," + YEAR + "}",
                        s -> sum(1, i -> s[i - 1] >= 85 ? square(s, i, true) : 0)),
                single(SWAP + "returnType:'SIMPLE'," + YEAR + "}", s -> sum(1, i -> Math.pow(s[i] / s[i - 1] - 1, 2))),
                single(
                        "{type:'VOLATILITY_OPTION',optionType:'CALL',volatilityStrike:0.27,vegaNotional:0.01," + YEAR
                                + "}",
                        s -> Math.max(Math.sqrt(sum(1, i -> square(s, i, false))) - 0.27, 0)),
                single(
                        "{type:'VOLATILITY_AVERAGE_SWAP',volatilityStrike:0,vegaNotional:0.01,adjustForDividends:true,"
                                + YEAR + "}",
                        s -> Math.sqrt(Math.PI / 16)
                                * sum(1, i -> Math.abs(s[i] / (s[i - 1] - STOCK.paid(i / 8.0, s[i])) - 1))),
                single(
                        "{type:'CLIQUET',localFloor:-0.05,localCap:0.06,globalFloor:0,notional:1," + YEAR + "}",
                        s -> Math.max(sum(1, i -> Math.min(Math.max(s[i] / s[i - 1] - 1, -0.05), 0.06)), 0)),
                single(
                        "{type:'NAPOLEON',coupon:0.2,globalFloor:0,notional:1," + YEAR + "}",
                        s -> Math.max(
                                0.2
                                        + IntStream.rangeClosed(1, 8)
                                                .mapToDouble(i -> s[i] / s[i - 1] - 1)
                                                .min()
                                                .orElseThrow(),
                                0)),
                single(
                        "{type:'SCRIPTED',underlyings:['A'],notional:1,variables:{v:0},events:[{" + YEAR
                                + ",steps:[{set:'v',to:'v + pow(ln(price[0] / previous[0]), 2)'},{if:'period == periods',pay:'v'}]}]}",
                        s -> sum(1, i -> square(s, i, false))),
                basket("{type:'EVEREST'," + later, s -> Math.min(s[0][8] / s[0][4], s[1][8] / s[1][4])),
                basket(
                        "{type:'ATLAS',strike:0.9,averagingPeriods:2," + later,
                        s -> Math.max(((s[0][6] + s[0][8]) / s[0][4] + (s[1][6] + s[1][8]) / s[1][4]) / 4 - 0.9, 0)),
                basket("{type:'HIMALAYA',aggregation:'SUM',globalFloor:0," + later, s -> {
                    int best = s[0][6] / s[0][4] > s[1][6] / s[1][4] ? 0 : 1;
                    return Math.max(s[best][6] / s[best][4] + s[1 - best][8] / s[1 - best][4] - 2, 0);
                }),
                basket(
                        "{type:'ALTIPLANO',coupon:0.5,strike:0.8,lowerBarrier:0.7,notional:1," + YEAR + "}",
                        s -> sum(1, i -> Math.min(s[0][i], s[1][i]) < 70 ? 1 : 0) == 0
                                ? 0.5
                                : Math.max((s[0][8] + s[1][8]) / 200 - 0.8, 0)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("contracts")
    void aPriceIsTheMeanOfItsTermSheet(String contract, ToDoubleFunction<double[][]> pays) {
        SummaryStatistics plain = new SummaryStatistics();
        for (double[][] path : PRICES) {
            plain.addValue(Math.exp(-DividendStock.RATE) * pays.applyAsDouble(path));
        }
        double noise = plain.getStandardDeviation() / Math.sqrt(PATHS);
        boolean basket = Stream.of("EVEREST", "ATLAS", "HIMALAYA", "ALTIPLANO").anyMatch(contract::contains);

        Estimate price = Pricing.price(
                        contract,
                        basket ? STOCK.market("},{name:'B'," + STOCK.fields()) : STOCK.market(""),
                        basket
                                ? "{type:'BASKET',marginals:[{asset:'A',model:%1$s},{asset:'B',model:%1$s}],correlation:[[1,0],[0,1]]}"
                                        .formatted(MODEL)
                                : MODEL,
                        "{type:'AUTO',tolerance:" + noise / 2 + "}")
                .presentValue();

        assertThat(price.error()).isLessThanOrEqualTo(noise / 2);
        assertThat(price.value()).isCloseTo(plain.getMean(), within(4 * Math.hypot(noise, price.error())));
    }

    @Test
    void aSeasonedSwapAddsBackPastAndFutureDividendsInOnePeriod() {
        String market =
                "{rate:0,assets:[{name:'A',spot:95,fixings:[{fixingYears:-0.3,price:104},{fixingYears:-0.1,price:100}],"
                        + "dividends:[{exYears:-0.1,amount:1,proportion:0.02},{exYears:-0.05,amount:2},{exYears:0.05,amount:3}]}]}";
        String swap =
                SWAP + "adjustForDividends:true,schedule:{type:'UNIFORM',startYears:-0.3,endYears:0.1,periods:2}}";
        double paid = (100 + 1) / 0.98 - 100;
        double squares = Math.pow(Math.log(100 / (104 - paid)), 2) + Math.pow(Math.log((95.0 - 3) / (100 - 2 - 3)), 2);

        assertThat(Pricing.value(swap, market, "{type:'BLACK_SCHOLES',volatility:0}"))
                .isCloseTo(squares / 0.4, within(1e-12));
    }
}
