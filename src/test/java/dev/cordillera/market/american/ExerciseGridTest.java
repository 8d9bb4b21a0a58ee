package dev.cordillera.market.american;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.Black;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.TrinomialTree;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Premiums against published figures and a tree. Each tolerance is what one basis point of volatility is worth at the money. */
class ExerciseGridTest {
    private static double basisPoint(double years) {
        return 1e-4 * 40 * Math.sqrt(years);
    }

    private static double premium(String market, OptionType type, double years, double strike, double volatility) {
        Underlying asset = Pricing.market(market).underlying(null, "");
        return asset.discountFactor(years)
                * ExerciseGrid.flat(asset, years, volatility * Math.sqrt(years))
                        .premiums(type, new double[] {strike}, Execution.SERIAL)[0];
    }

    private static double treePremium(TrinomialTree tree, OptionType type, double years, double strike) {
        return tree.price(type, years, strike, ExerciseStyle.AMERICAN)
                - tree.price(type, years, strike, ExerciseStyle.EUROPEAN);
    }

    /**
     * The first is table 2 of Andersen, Lake and Offengenden, High Performance American Option Pricing, and the second is its method's figure in
     * QuantLib's tests. The calls follow by McDonald and Schroder's symmetry, which swaps the rate and the yield.
     */
    @ParameterizedTest
    @CsvSource({
        "PUT,0.05,0.05,0.1069527",
        "PUT,0.075,0.05,0.3671112",
        "CALL,0.05,0.05,0.1069527",
        "CALL,0.05,0.075,0.3671112"
    })
    void premiumsAreThePublishedOnes(OptionType type, double rate, double yield, double published) {
        String market = "{rate:%s,assets:[{name:'A',spot:100,dividendYield:%s}]}".formatted(rate, yield);

        assertThat(premium(market, type, 1, 100, 0.25)).isCloseTo(published, within(basisPoint(1)));
    }

    /** The examples of AQFED.jl, by Andersen and Lake's method. The second has negative rates, and so two exercise boundaries. */
    @ParameterizedTest
    @CsvSource({"0.04,0,21.0861357", "-0.005,-0.01,22.3729781"})
    void putsInTheMoneyHaveThePublishedPrices(double rate, double yield, double published) {
        String market = "{rate:%s,assets:[{name:'A',spot:80,dividendYield:%s}]}".formatted(rate, yield);
        double european = Math.exp(-rate * 0.75)
                * Black.price(OptionType.PUT, 80 * Math.exp((rate - yield) * 0.75), 100, 0.3 * Math.sqrt(0.75));

        assertThat(european + premium(market, OptionType.PUT, 0.75, 100, 0.3))
                .isCloseTo(published, within(basisPoint(0.75)));
    }

    /** At 0.375 years a dividend goes ex on the expiry itself. */
    @ParameterizedTest
    @CsvSource({"0.05,0.005,1.5,1", "0.05,0,1.5,0.375", "0.02,0.25,0,1", "-0.01,-0.03,0,2", "-0.005,0,3,0.5"})
    void premiumsAreTheTreesUnderDividendsBorrowsAndNegativeRates(
            double rate, double borrow, double dividend, double years) {
        TrinomialTree tree = TrinomialTree.flat(rate, borrow, TrinomialTree.quarterly(dividend), 0.3);
        String market = tree.market("dividendYield:" + borrow + ",", List.of());

        for (OptionType type : OptionType.values()) {
            for (double strike : new double[] {90, 100, 110}) {
                assertThat(premium(market, type, years, strike, 0.3))
                        .as("%s at %s", type, strike)
                        .isCloseTo(treePremium(tree, type, years, strike), within(basisPoint(years)));
            }
        }
    }

    @Test
    void dividendsBeyondThoseThatEndAStepStillCount() {
        Map<Double, Double> daily = IntStream.rangeClosed(1, 250)
                .boxed()
                .collect(Collectors.toMap(i -> i / 250.0, i -> i == 150 ? 3 : 0.02));
        TrinomialTree tree = TrinomialTree.flat(0.04, 0, daily, 0.25);

        assertThat(premium(tree.market("", List.of()), OptionType.CALL, 1, 100, 0.25))
                .isCloseTo(treePremium(tree, OptionType.CALL, 1, 100), within(2 * basisPoint(1)));
    }

    /** From a Friday, the stock moves on one of the three days before its dividend, and on six of the ten to the expiry. */
    @Test
    void varianceAccruesOnTheTradingClock() {
        double years = 10 / 365.0;
        TrinomialTree tree =
                new TrinomialTree(0.04, 0, Map.of(3 / 365.0, 2.0), (time, x) -> (int) (365 * time) % 7 < 2 ? 0 : 0.5);
        String calendarTime = tree.market("", List.of());
        String tradingTime = calendarTime.replace(
                "{rate", "{valuationDate:'2026-06-05',tradingTime:{calendar:'XNYS',closedDayWeight:0},rate");
        double truth = treePremium(tree, OptionType.CALL, years, 97);

        assertThat(premium(tradingTime, OptionType.CALL, years, 97, 0.5 * Math.sqrt(0.6)))
                .isCloseTo(truth, within(3 * basisPoint(years)));
        assertThat(premium(calendarTime, OptionType.CALL, years, 97, 0.5 * Math.sqrt(0.6)))
                .isNotCloseTo(truth, within(30 * basisPoint(years)));
    }

    /** A put is exercised for the interest that is still to come, so late interest gives a larger premium than early interest. */
    @Test
    void exerciseFollowsTheRateCurve() {
        String curve =
                "{rateCurve:[{maturityYears:0.5,zeroRate:%s},{maturityYears:1,zeroRate:0.04}],assets:[{name:'A',spot:100}]}";
        double flat = premium(curve.formatted(0.04), OptionType.PUT, 1, 100, 0.25);

        assertThat(premium(curve.formatted(0), OptionType.PUT, 1, 100, 0.25)).isGreaterThan(1.3 * flat);
        assertThat(premium(curve.formatted(0.08), OptionType.PUT, 1, 100, 0.25)).isLessThan(0.9 * flat);
    }
}
