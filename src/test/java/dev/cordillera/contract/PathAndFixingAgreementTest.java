package dev.cordillera.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.support.Pricing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A payoff's graph folds the fixings into constants, and runs as a compiled program on the paths. The two must agree. With
 * no volatility the one path is the forward curve, so a contract part-way through a random history must be worth what it
 * later pays.
 */
class PathAndFixingAgreementTest {
    private static final int ASSETS = 6;
    private static final int PERIODS = 5;
    private static final String STILL = "{type:'BLACK_SCHOLES',volatility:0}";
    private static final String MODEL = IntStream.range(0, ASSETS)
            .mapToObj(j -> "{asset:'S" + j + "',model:" + STILL + "}")
            .collect(Collectors.joining(",", "{type:'BASKET',marginals:[", "]}"));

    private static final String ON_ONE = "underlying:'S0',notional:1,";
    private static final String ON_VARIANCE = "underlying:'S0',vegaNotional:0.01,volatilityStrike:0.2,";

    @ParameterizedTest
    @ValueSource(
            strings = {
                ON_ONE + "type:'CLIQUET',localFloor:-0.1,localCap:0.15,globalFloor:0,globalCap:0.3,coupon:0.02",
                ON_ONE + "type:'CLIQUET',accumulation:'COMPOUND',localCap:0.15,initialLevel:95",
                ON_ONE + "type:'REVERSE_CLIQUET',coupon:0.5",
                ON_ONE + "type:'SWING_CLIQUET',strike:0.1,globalCap:0.5",
                ON_ONE + "type:'NAPOLEON',coupon:0.3",
                ON_VARIANCE + "type:'VARIANCE_SWAP',capMultiple:1.2",
                ON_VARIANCE + "type:'VARIANCE_SWAP',gammaWeighted:true",
                ON_VARIANCE + "type:'VARIANCE_SWAP',gammaWeighted:true,initialLevel:90",
                ON_VARIANCE + "type:'VARIANCE_SWAP',corridor:{lower:90,upper:115},initialLevel:120",
                ON_VARIANCE + "type:'VARIANCE_SWAP',corridor:{lower:90,test:'CURRENT'}",
                ON_VARIANCE + "type:'VARIANCE_SWAP',corridor:{upper:115,test:'BOTH',conditional:true},capMultiple:1.1",
                ON_VARIANCE + "type:'VOLATILITY_SWAP',capMultiple:1.2",
                ON_VARIANCE + "type:'VARIANCE_OPTION',optionType:'PUT'",
                ON_VARIANCE + "type:'VOLATILITY_OPTION',optionType:'CALL'",
                ON_ONE + "type:'NAPOLEON',coupon:0.3,periodsPerCoupon:1,reinvestCoupons:true,initialLevel:95",
                ON_VARIANCE + "type:'VARIANCE_SWAP',knockOut:{lower:80,upper:122},capMultiple:1.2",
                ON_VARIANCE + "type:'VARIANCE_SWAP',knockOut:{upper:120},corridor:{lower:90,conditional:true}",
                ON_VARIANCE + "type:'VARIANCE_SWAP',knockOut:{lower:85},gammaWeighted:true,initialLevel:90",
                ON_VARIANCE + "type:'VARIANCE_SWAP',returnType:'SIMPLE',initialLevel:90",
                ON_VARIANCE + "type:'VOLATILITY_OPTION',optionType:'CALL',returnType:'SIMPLE'",
                ON_VARIANCE + "type:'VOLATILITY_AVERAGE_SWAP',initialLevel:90",
                "notional:0.01,type:'CORRELATION_SWAP',strike:0.2,initialLevels:[{asset:'S2',level:130}]",
                "notional:1,type:'EVEREST',averagingPeriods:5,initialLevels:[{asset:'S2',level:130}]",
                "notional:1,type:'ATLAS',strike:0.8,dropWorst:1,dropBest:2,averagingPeriods:3",
                "notional:1,type:'ANNAPURNA',strike:0.8,coupon:0.3,lowerBarrier:0.8,allowedBreaches:3,averagingPeriods:4",
                "notional:1,type:'EVEREST',coupon:0.1,initialLevels:[{asset:'S2',level:130}]",
                "notional:1,type:'ATLAS',strike:0.9,dropWorst:1,dropBest:2",
                "notional:1,type:'ATLAS',strike:0.9,dropWorst:4,dropBest:1",
                "notional:1,type:'ATLAS',strike:0.7,dropWorst:1,dropBest:3,participation:0.8",
                "notional:1,type:'ANNAPURNA',strike:0.9,coupon:0.3,lowerBarrier:0.8,allowedBreaches:3",
                "notional:1,type:'ALTIPLANO',strike:0.9,coupon:0.3,lowerBarrier:0.6,upperBarrier:1.5,allowedBreaches:1",
                "notional:1,type:'HIMALAYA',aggregation:'SUM',localCap:0.3,globalFloor:0.5,participation:1.5",
                "notional:1,type:'HIMALAYA',aggregation:'AVERAGE',localFloor:0,initialLevels:[{asset:'S1',level:70}]"
            })
    void aKnownFutureIsWorthWhatItPays(String terms) {
        SplittableRandom random = new SplittableRandom(terms.hashCode());
        for (int trial = 0; trial < 4; trial++) {
            double[][] prices = new double[ASSETS][];
            Arrays.setAll(prices, j -> random.doubles(PERIODS + 1, 75, 130).toArray());
            double paid = value(terms, prices, PERIODS + 0.5);
            for (double now : new double[] {-0.5, 0.5, 3.5}) {
                assertThat(value(terms, prices, now)).as("seen from %s", now).isCloseTo(paid, within(1e-11));
            }
        }
    }

    /** Observation i is at time i, and the payment well after the last. */
    private static double value(String terms, double[][] prices, double now) {
        List<String> assets = new ArrayList<>();
        for (int j = 0; j < ASSETS; j++) {
            List<String> fixings = new ArrayList<>();
            List<String> forwards = new ArrayList<>(List.of("{expiryYears:20,forward:100}"));
            for (int i = 0; i <= PERIODS; i++) {
                if (i < now) {
                    fixings.add("{fixingYears:" + (i - now) + ",price:" + prices[j][i] + "}");
                } else {
                    forwards.add("{expiryYears:" + (i - now) + ",forward:" + prices[j][i] + "}");
                }
            }
            assets.add("{name:'S" + j + "',spot:103,fixings:" + fixings + ",forwards:" + forwards + "}");
        }
        String schedule = "schedule:{type:'UNIFORM',startYears:" + -now + ",endYears:" + (PERIODS - now) + ",periods:"
                + PERIODS + "}";
        return Pricing.price(
                        "{" + terms + ",paymentYears:10," + schedule + "}",
                        "{rate:0,assets:" + assets + "}",
                        MODEL,
                        "{type:'MONTE_CARLO',paths:256}")
                .presentValue()
                .value();
    }
}
