package dev.cordillera.risk;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Contracts whose fixings and bounds leave one possible payment, before their last observation. */
class DeterminedPaymentTest {
    /** Struck at 100. One period ends today at the spot, and two are left. */
    private static final String TERMS = "notional:1,initialLevel:100,schedule:{type:'LISTED',years:[-0.5,0,0.5,1]}";

    private static final double DISCOUNT = StrictMath.exp(-0.03);

    private static String market(double spot) {
        return "{rate:0.03,assets:[{name:'A',spot:" + spot + "}]}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            75  | 0    | type:'CLIQUET',localCap:0.02,globalFloor:0
            75  | 0.03 | type:'CLIQUET',localCap:0.15,globalFloor:0.03,accumulation:'COMPOUND'
            140 | 0.25 | type:'CLIQUET',localFloor:-0.05,globalCap:0.25
            140 | 0.25 | type:'CLIQUET',localFloor:-0.05,globalCap:0.25,accumulation:'COMPOUND'
            100 | 0.16 | type:'CLIQUET',localFloor:0.02,localCap:0.02,coupon:0.1
            100 | 0.05 | type:'CLIQUET',globalFloor:0.05,globalCap:0.05
            75  | 0.01 | type:'REVERSE_CLIQUET',coupon:0.2,globalFloor:0.01
            75  | 0    | type:'NAPOLEON',coupon:0.1
            75  | 0.15 | type:'SWING_CLIQUET',strike:0.05,globalCap:0.15
            """)
    void aPinnedCliquetIsItsDiscountedPayment(double spot, double amount, String terms) {
        for (String method : List.of(AUTO, "{type:'FFT'}", GreeksFixtures.simulated(4096))) {
            PricedTrade price = price("{" + terms + "," + TERMS + "}", market(spot), HESTON, method);

            assertExactly(price, amount);
            assertThat(GreeksFixtures.greek(price, GreekName.DELTA).value()).isCloseTo(0, within(1e-13));
            assertThat(GreeksFixtures.greek(price, GreekName.VEGA).value()).isCloseTo(0, within(1e-13));
            assertThat(GreeksFixtures.greek(price, GreekName.RHO).value()).isCloseTo(-amount * DISCOUNT, within(1e-8));
            assertThat(GreeksFixtures.greek(price, GreekName.THETA).value())
                    .isCloseTo(0.03 * amount * DISCOUNT, within(1e-8));
        }
    }

    @Test
    void roundingDoesNotKeepACliquetAliveThatCanAtBestReachItsFloor() {
        String cliquet = "{type:'CLIQUET',localCap:0.05,globalFloor:0," + TERMS + "}";

        assertExactly(price(cliquet, market(90), HESTON, AUTO), 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            97  | type:'CLIQUET',localCap:0.02,globalFloor:0
            75  | type:'CLIQUET',localCap:0.16,globalFloor:0,accumulation:'COMPOUND'
            75  | type:'CLIQUET',globalFloor:0,accumulation:'COMPOUND'
            134 | type:'CLIQUET',localFloor:-0.05,globalCap:0.25
            95  | type:'NAPOLEON',coupon:0.1
            """)
    void aCliquetThatCanStillMoveIsPriced(double spot, String terms) {
        PricedTrade price = price("{" + terms + "," + TERMS + "}", market(spot), BLACK_SCHOLES, AUTO);

        assertThat(price.trade().problem().knownMean()).isEmpty();
        assertThat(price.presentValue().value()).isStrictlyBetween(0.0, 0.25 * DISCOUNT);
    }

    @Test
    void aScenarioCanReviveOrPinACliquetThatObservesTodaysSpot() {
        String cliquet = "{type:'CLIQUET',localCap:0.05,globalFloor:0," + TERMS + "}";
        PricedTrade pinned = price(cliquet, market(80), BLACK_SCHOLES, AUTO);
        PricedTrade alive = price(cliquet, market(100), BLACK_SCHOLES, GreeksFixtures.simulated(4096));

        assertAgrees(moved(pinned, 0.25), Pricing.value(cliquet, market(100), BLACK_SCHOLES), 1e-4);
        assertThat(moved(alive, -0.2).value()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0    | type:'HIMALAYA',aggregation:'SUM',localCap:0.1,globalFloor:0,locked:[{asset:'A',performance:0.8}]
            0.1  | type:'HIMALAYA',aggregation:'AVERAGE',localFloor:0,globalCap:0.2,participation:0.5,\
            locked:[{asset:'A',performance:1.5}]
            0.07 | type:'EVEREST',coupon:0.07,participation:0
            0.07 | type:'ANNAPURNA',coupon:0.07,strike:1,lowerBarrier:0
            """)
    void aPinnedMountainRangeIsItsDiscountedPayment(double amount, String terms) {
        String contract = GreeksFixtures.range(terms, 1, 2).replace("endYears", "startYears:-1,endYears");
        String model = GreeksFixtures.basket(HESTON, HESTON, ",correlation:[[1,0.5],[0.5,1]]");

        assertExactly(price(contract, GreeksFixtures.market(0.03, 100, 100), model, AUTO), amount);
    }

    @Test
    void aCorridorWhoseLastPeriodStartedOutsideHasNothingLeftToCount() {
        String swap = "{type:'VARIANCE_SWAP',varianceStrike:0.04,varianceNotional:1e-4,annualizationFactor:2,"
                + "initialLevel:100,corridor:{lower:90},schedule:{type:'LISTED',years:[-1,0,1]}}";

        assertExactly(price(swap, market(80), HESTON, AUTO), Math.pow(Math.log(0.8), 2) - 0.04);
    }

    private static void assertExactly(PricedTrade price, double amount) {
        assertThat(price.presentValue().value()).isCloseTo(amount * DISCOUNT, within(1e-14 * Math.abs(amount)));
        assertThat(price.presentValue().error()).isZero();
    }

    private static Estimate moved(PricedTrade price, double spotShift) {
        return FacadeRequests.scenario(price, "spotShift:" + spotShift).presentValue();
    }
}
