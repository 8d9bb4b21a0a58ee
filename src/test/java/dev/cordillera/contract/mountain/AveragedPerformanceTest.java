package dev.cordillera.contract.mountain;

import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.support.FacadeRequests.blackCall;
import static dev.cordillera.support.FacadeRequests.history;
import static dev.cordillera.support.FacadeRequests.paths;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.FacadeRequests.scenario;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Trades.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mountain ranges whose final performances are means over their last observations. */
class AveragedPerformanceTest {
    private static final String PAIR = GreeksFixtures.basket(BLACK_SCHOLES, BLACK_SCHOLES, "");

    /** A's last two performances are 0.9 and 1.3, and B's 1.2 and 1.4. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "type:'EVEREST',coupon:0.05 | 1.15",
                "type:'ATLAS',strike:1,dropWorst:1 | 0.3",
                "type:'ATLAS',strike:1,finalLevels:[{asset:'A',level:150}] | 0.25",
                "type:'ANNAPURNA',strike:1,coupon:0.5,lowerBarrier:0.95 | 0.2",
                "type:'ALTIPLANO',strike:1,coupon:0.5,upperBarrier:1.35 | 0.2"
            })
    void paysOnTheMeanOfTheLastObservations(String terms, double paid) {
        String market = "{rate:0.03,assets:[" + history("A", 1, -3, 100, 105, 90, 130) + ","
                + history("B", 1, -3, 50, 55, 60, 70) + "]}";
        String contract = "{" + terms + ",notional:1,averagingPeriods:2,schedule:" + uniform(-3, 0, 3) + "}";

        assertThat(Pricing.value(contract, market, PAIR)).isCloseTo(paid, within(1e-14));
    }

    /** With one of two observations fixed at 90, a call struck at 100 on their mean is half a call struck at 110. */
    @Test
    void aHalfFixedMeanIsACallAtAnotherStrike() {
        String market = "{rate:0,assets:[" + history("A", 104, -1.5, 100, 90) + "]}";
        String contract =
                "{type:'ATLAS',strike:1,notional:100,averagingPeriods:2,schedule:" + uniform(-1.5, 0.5, 2) + "}";
        PricedTrade price = Pricing.price(contract, market, BLACK_SCHOLES, paths(65_536));
        DoubleUnaryOperator value = spot -> blackCall(spot, 110, 0.25 * Math.sqrt(0.5)) / 2;

        assertAgrees(price.presentValue(), value.applyAsDouble(104), 0.03);
        assertHolds(
                greek(price, GreekName.DELTA),
                (value.applyAsDouble(104.01) - value.applyAsDouble(103.99)) / 0.02,
                3e-3);
        assertAgrees(scenario(price, "spotShift:0.1").presentValue(), value.applyAsDouble(114.4), 0.04);
        assertThat(scenario(price, "spotShift:0.25,daysForward:200").cashPaid()).isCloseTo(10, within(1e-11));
    }

    @Test
    void theMeanOfAForwardStartIsTheMeanOfItsForwards() {
        String contract = "{type:'EVEREST',notional:1,averagingPeriods:3,schedule:" + uniform(1, 5, 4) + "}";
        double mean = (Math.exp(0.04) + Math.exp(0.06) + Math.exp(0.08)) / 3;

        for (String method : List.of(paths(16_384), AUTO)) {
            assertAgrees(
                    Pricing.price(contract, MARKET, BLACK_SCHOLES, method).presentValue(),
                    mean * Math.exp(-0.15),
                    4e-3);
        }
    }

    @Test
    void theLikelihoodRatioSeesTheAverage() {
        String gamma = "{type:'VARIANCE_GAMMA',sigma:0.18,nu:0.25,theta:-0.15}";
        String contract = GreeksFixtures.range("type:'ATLAS',strike:0,averagingPeriods:2", 2, 2);
        PricedTrade price = Pricing.price(
                contract, GreeksFixtures.market(0.1, 100, 100), GreeksFixtures.basket(gamma, gamma, ""), paths(32_768));

        assertHolds(
                GreeksFixtures.greeks(price, GreekEstimator.LIKELIHOOD_RATIO, GreekName.DELTA)
                        .get(0),
                (1 + Math.exp(-0.1)) / 400,
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void aCountOutsideTheScheduleIsRefused(int count) {
        String contract =
                "{type:'EVEREST',notional:1,averagingPeriods:" + count + ",schedule:" + uniform(0, 1, 4) + "}";

        refusal("/contract/averagingPeriods", () -> Pricing.value(contract, MARKET, BLACK_SCHOLES));
    }
}
