package dev.cordillera.pricing.montecarlo.error;

import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Trades;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class UnseenPathErrorTest {
    private static final String MARKET = "{rate:0,assets:[{name:'A',spot:100}]}";
    private static final int PATHS = 2048;

    private static Estimate simulated(String contract, String model, int seed) {
        return price(contract, MARKET, model, "{type:'MONTE_CARLO',paths:" + PATHS + ",seed:" + seed + "}")
                .presentValue();
    }

    private static String paying(String amount) {
        return "{type:'SCRIPTED',notional:1,events:[{schedule:%s,steps:[{pay:'%s'}]}]}"
                .formatted(Trades.uniform(0, 1, 1), amount);
    }

    /** In units of the price. */
    private static double european(String type, double strike, String model) {
        return 100 * value(Trades.vanilla(type, strike / 100, 0, 1), MARKET, model);
    }

    private static void assertHolds(String contract, String model, double truth, double largestError) {
        for (int seed = 1; seed <= 20; seed++) {
            assertAgrees(simulated(contract, model, seed), truth, largestError);
        }
    }

    @Test
    void aDigitalThatNoPathReachesHasTheErrorOfOnePathThatDoes() {
        Estimate digital = simulated(paying("price[0] < 30 ? 500 : 0"), BLACK_SCHOLES, 1);

        assertThat(digital.value()).isZero();
        assertThat(digital.error()).isCloseTo(500.0 / PATHS, withinPercentage(1e-9));
    }

    /** The chance of ending below 38 is 9.0e-5. */
    @Test
    void soNearlyDoesOneThatIsSmoothed() {
        assertHolds(paying("1 / (1 + exp(1000 * (performance[0] - 0.38)))"), BLACK_SCHOLES, 9.0e-5, 1e-3);
    }

    @Test
    void aCommonDigitalNeverHasLessThanOnePathsWholeJump() {
        for (int seed = 1; seed <= 20; seed++) {
            // The level is just above the median, so the replicates nearly always count alike.
            Estimate digital = simulated(paying("price[0] < 96.924 ? 1 : 0"), BLACK_SCHOLES, seed);
            assertThat(digital.error()).isBetween(1.0 / PATHS, 2.0 / PATHS);
        }
    }

    @Test
    void theErrorOfAFarCallFollowsItsUnit() {
        Estimate inCents = simulated(paying("100 * max(price[0] - 280, 0)"), BLACK_SCHOLES, 1);
        Estimate inHundreds = simulated(paying("0.01 * max(price[0] - 280, 0)"), BLACK_SCHOLES, 1);

        assertThat(inCents.value()).isZero();
        assertAgrees(inCents, 100 * european("CALL", 280, BLACK_SCHOLES), 5);
        assertThat(inCents.error()).isCloseTo(1e4 * inHundreds.error(), withinPercentage(1e-6));
    }

    @Test
    void aGearedPutThatNoPathReachesShowsBehindACollar() {
        double collar = 110 + european("PUT", 90, BLACK_SCHOLES) - european("PUT", 110, BLACK_SCHOLES);

        assertHolds(
                paying("clamp(price[0], 90, 110) - 100 * max(38 - price[0], 0)"),
                BLACK_SCHOLES,
                collar - 100 * european("PUT", 38, BLACK_SCHOLES),
                0.5);
    }

    /** Each month rises with the chance N(-0.125 / sqrt(12)), and all twelve on about one path in 5,800. */
    @Test
    void aLargePaymentThatWiderReturnsDoNotReachShowsBehindASmallOne() {
        String note = """
                {type:'SCRIPTED',notional:1,variables:{fell:0},events:[{schedule:%s,steps:[
                 {if:'price[0] <= previous[0]',set:'fell',to:'1'},
                 {if:'period == periods',pay:'0.01 * performance[0] + (fell == 0 ? 50 : 0)'}]}]}""".formatted(Trades.uniform(0, 1, 12));
        double rise = new NormalDistribution().cumulativeProbability(-0.125 / Math.sqrt(12));

        assertHolds(note, BLACK_SCHOLES, 0.01 + 50 * Math.pow(rise, 12), 0.1);
    }

    @Test
    void aLooseCapIsNotTakenForAJump() {
        Estimate capped = simulated(paying("clamp(price[0] > 100 ? performance[0] : 0, -1e6, 1e6)"), BLACK_SCHOLES, 1);
        Estimate plain = simulated(paying("price[0] > 100 ? performance[0] : 0"), BLACK_SCHOLES, 1);

        assertThat(capped.error()).isEqualTo(plain.error());
    }

    /** The mean is made by the one path in thousands that does not end near zero. */
    @Test
    void aCappedPriceUnderAHeavyTailAllowsForAPathAtTheCap() {
        String model = "{type:'BLACK_SCHOLES',volatility:5}";

        assertHolds(paying("min(performance[0], 1)"), model, 1 - european("PUT", 100, model) / 100, 0.005);
    }

    /** Without the floor the coupons are their own control, whose spread is zero. */
    @Test
    void aFloorThatNoCouponReachesStillHasAnError() {
        String coupons = "{type:'CLIQUET',notional:1,periodsPerCoupon:1,localCap:0.05,globalFloor:-0.4,schedule:%s}"
                .formatted(Trades.uniform(0, 1, 4));
        String quarter = Trades.vanilla("PUT", 0.6, 0, 0.25);
        double floored = value(quarter, MARKET, BLACK_SCHOLES)
                - value(Trades.vanilla("CALL", 1.05, 0, 0.25), MARKET, BLACK_SCHOLES);

        assertHolds(coupons, BLACK_SCHOLES, 4 * floored, 2e-4);
    }

    /** The second return is lost if the first falls four deviations, a chance of 3.167e-5. */
    @Test
    void soDoesAKnockOutThatNoPathReaches() {
        double variance = 0.25 * 0.25 / 2;
        double lower = 100 * StrictMath.exp(-variance / 2 - 4 * Math.sqrt(variance));
        String swap =
                Trades.with(Trades.onVariance("SWAP", 0.04, Trades.uniform(0, 1, 2)), "knockOut:{lower:" + lower + "}");

        assertHolds(swap, BLACK_SCHOLES, (2 - 3.167e-5) * (variance + variance * variance / 4 - 0.02), 5e-5);
    }

    /** A sample expects one or two knock-outs, and each removes the high variance that follows a crash. */
    @Test
    void aRareKnockOutUnderHestonAgreesWithARunThatHoldsMany() {
        String swap = Trades.with(Trades.onVariance("SWAP", 0.04, Trades.uniform(0, 0.5, 12)), "knockOut:{lower:50}");
        Estimate many =
                price(swap, MARKET, HESTON, "{type:'MONTE_CARLO',paths:131072}").presentValue();

        assertHolds(swap, HESTON, many.value(), 2e-4);
    }
}
