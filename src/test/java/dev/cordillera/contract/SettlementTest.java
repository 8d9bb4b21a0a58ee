package dev.cordillera.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Failure;
import dev.cordillera.support.Pricing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Payoffs worked by hand, on a market whose history covers the whole contract. */
class SettlementTest {
    /** A returns 10%, -20% and 25%; B and C end at 0.7 and 1.2 of where they began. */
    private static final String MARKET = """
            {valuationDate:'2026-03-05',rate:0.05,assets:[
             {name:'A',spot:110,fixings:[{fixingDate:'2026-03-02',price:100},{fixingDate:'2026-03-03',price:110},
                                         {fixingDate:'2026-03-04',price:88}],dividends:[{exDate:'2026-03-04',amount:10}]},
             {name:'B',spot:57.19,fixings:[{fixingDate:'2026-03-02',price:81.7},{fixingDate:'2026-03-03',price:89.87},
                                           {fixingDate:'2026-03-04',price:73.53}]},
             {name:'C',spot:60,splits:[{exDate:'2026-03-04',ratio:2}],
              fixings:[{fixingDate:'2026-03-02',price:100},{fixingDate:'2026-03-03',price:60},{fixingDate:'2026-03-04',price:75}]}]}""";

    private static final String SCHEDULE =
            "schedule:{type:'CALENDAR',startDate:'2026-03-02',endDate:'2026-03-05',frequency:'1D',calendar:'XNYS'}";
    private static final String BASKET =
            "{type:'BASKET',marginals:[{asset:'A',model:%1$s},{asset:'B',model:%1$s},{asset:'C',model:%1$s}]}"
                    .formatted(Pricing.BLACK_SCHOLES);

    private static double paid(String terms) {
        return Pricing.value("{" + SCHEDULE + "," + terms + "}", MARKET, BASKET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    type:'CLIQUET'                                                   | 0.15
                    type:'CLIQUET',localFloor:-0.05,localCap:0.2,coupon:0.01         | 0.26
                    type:'CLIQUET',accumulation:'COMPOUND',localCap:0.2              | 0.056
                    type:'CLIQUET',globalCap:0.12,position:'SHORT'                   | -0.12
                    type:'CLIQUET',initialLevel:88,finalLevel:66                     | -0.2
                    type:'REVERSE_CLIQUET',coupon:0.3                                | 0.1
                    type:'REVERSE_CLIQUET',coupon:0.1                                | 0
                    type:'SWING_CLIQUET',strike:0.15                                 | 0.15
                    type:'NAPOLEON',coupon:0.1,globalFloor:-0.5                      | -0.1
                    """)
    void cliquets(String terms, double expected) {
        assertThat(paid("notional:1,underlying:'A'," + terms)).isCloseTo(expected, within(1e-14));
    }

    /** Performances are A 1.1, 0.88, 1.1; B 1.1, 0.9, 0.7; C 0.6, 1.5, 1.2. B's 0.7 touches the barrier only. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    type:'EVEREST',coupon:0.1,participation:2                                             | 1.5
                    type:'EVEREST',underlyings:['C'],initialLevels:[{asset:'C',level:80}]                 | 1.5
                    type:'ATLAS',strike:0.9,dropWorst:1                                                   | 0.25
                    type:'ATLAS',strike:0.9,dropBest:1,finalLevels:[{asset:'B',level:81.7}]               | 0.15
                    type:'ANNAPURNA',strike:0.9,coupon:0.3,lowerBarrier:0.7                               | 0.1
                    type:'ANNAPURNA',strike:0.9,coupon:0.3,lowerBarrier:0.7,allowedBreaches:1             | 0.3
                    type:'ANNAPURNA',strike:0.9,coupon:0.3,lowerBarrier:0.7,barrierStartDate:'2026-03-04' | 0.3
                    type:'ALTIPLANO',strike:0.9,coupon:0.3,upperBarrier:1.4                               | 0.1
                    type:'ALTIPLANO',strike:0.9,coupon:0.3,upperBarrier:1.4,barrierEndDate:'2026-03-03'   | 0.3
                    type:'HIMALAYA',aggregation:'SUM'                                                     | 0.3
                    type:'HIMALAYA',aggregation:'SUM',underlyings:['B','A','C']                           | 0.7
                    type:'HIMALAYA',aggregation:'AVERAGE',localFloor:0,localCap:0.2                       | 0.1
                    type:'HIMALAYA',aggregation:'SUM',locked:[{asset:'C',performance:1.02}]               | 0.02
                    """)
    void mountainRanges(String terms, double expected) {
        assertThat(paid("notional:1," + terms)).isCloseTo(expected, within(1e-14));
    }

    @Test
    void varianceWeightsAndTheirStrikes() {
        double first = square(1.1);
        double second = square(0.8);
        double third = square(1.25);
        assertThat(swap("")).isCloseTo(first + second + third - 0.04, within(1e-14));
        assertThat(swap(",capMultiple:1.5")).isCloseTo(0.09 - 0.04, within(1e-14));
        assertThat(swap(",gammaWeighted:true"))
                .isCloseTo(1.1 * first + 0.88 * second + 1.1 * third - 0.04, within(1e-14));
        assertThat(swap(",corridor:{lower:100}")).isCloseTo(first + second - 0.04, within(1e-14));
        assertThat(swap(",corridor:{lower:100,test:'CURRENT'}")).isCloseTo(first + third - 0.04, within(1e-14));
        assertThat(swap(",corridor:{lower:100,test:'BOTH',conditional:true}"))
                .isCloseTo(first - 0.04 / 3, within(1e-14));
        assertThat(swap(",disruptedDates:['2026-03-04']")).isCloseTo(first - 0.04, within(1e-14));
        assertThat(swap(",adjustForDividends:true")).isCloseTo(first + square(0.88) + third - 0.04, within(1e-14));
    }

    @Test
    void volatilityProductsPayPerVolatilityPoint() {
        double volatility = Math.sqrt(square(1.1) + square(0.8) + square(1.25));
        String terms = "underlying:'A',vegaNotional:2,annualizationFactor:3,expectedReturns:3,volatilityStrike:0.4,";
        assertThat(paid(terms + "type:'VOLATILITY_SWAP'")).isCloseTo(200 * (volatility - 0.4), within(1e-12));
        assertThat(paid(terms + "type:'VOLATILITY_OPTION',optionType:'PUT'"))
                .isCloseTo(200 * (0.4 - volatility), within(1e-12));
        assertThat(paid(terms + "type:'VARIANCE_OPTION',optionType:'PUT'"))
                .isCloseTo(1e4 * 2 / 80 * (0.16 - volatility * volatility), within(1e-12));
    }

    @Test
    void aLaterPaymentIsDiscountedAndAPastOneIsGone() {
        assertThat(paid("type:'CLIQUET',notional:1,underlying:'A',paymentYears:2"))
                .isCloseTo(0.15 * Math.exp(-0.1), within(1e-14));
        String paidLastYear = "{type:'EVEREST',notional:1,schedule:{type:'LISTED',years:[-2,-1]}}";
        assertThat(Pricing.value(paidLastYear, MARKET, BASKET)).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    type:'CLIQUET',notional:1                                                       | /contract/underlying
                    type:'CLIQUET',notional:1,underlying:'Z'                                        | /contract/underlying
                    type:'CLIQUET',notional:1,underlying:'A',paymentDate:'2026-03-04'               | /contract/paymentDate
                    type:'ATLAS',notional:1,strike:1,dropWorst:2,dropBest:1                         | /contract/dropBest
                    type:'ATLAS',notional:1,strike:95                                               | strike
                    type:'HIMALAYA',notional:1,aggregation:'SUM',underlyings:['A','B']              | /contract/schedule
                    type:'EVEREST',notional:1,initialLevels:[{asset:'Z',level:1}]                   | /contract/initialLevels/0/asset
                    type:'VARIANCE_SWAP',underlying:'A',volatilityStrike:0.2,vegaNotional:1         | /contract/expectedReturns
                    type:'VARIANCE_SWAP',underlying:'A',volatilityStrike:0,vegaNotional:1           | vegaNotional
                    """)
    void refusalsNameTheField(String terms, String pointer) {
        assertThatThrownBy(() -> paid(terms))
                .isInstanceOfSatisfying(
                        Failure.class, e -> assertThat(e.pointer()).isEqualTo(pointer));
    }

    private static double swap(String terms) {
        return paid("type:'VARIANCE_SWAP',underlying:'A',volatilityStrike:0.2,varianceNotional:1e-4,"
                + "annualizationFactor:3,expectedReturns:3" + terms);
    }

    private static double square(double ratio) {
        return Math.log(ratio) * Math.log(ratio);
    }
}
