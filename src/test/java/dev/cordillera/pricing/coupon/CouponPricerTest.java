package dev.cordillera.pricing.coupon;

import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.support.FacadeRequests.blackCall;
import static dev.cordillera.support.FacadeRequests.history;
import static dev.cordillera.support.FacadeRequests.paths;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.FacadeRequests.scenario;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.CashFlow;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.scenario.ScenarioOutcome.ScenarioValue;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cliquets that pay coupons, or reinvest them. */
class CouponPricerTest {
    private static final String COLLAR = "{type:'CLIQUET',notional:100,localFloor:0,localCap:0.1,schedule:%s}";

    /** Returns of 20%, -25% and 10% are fixed, and the next period is half run. */
    private static final String SEASONED = "{rate:0.03,assets:[" + history("A", 104, -3.5, 100, 120, 90, 99) + "]}";

    private static String coupons(double start, int years) {
        return with(COLLAR.formatted(uniform(start, start + years, years)), "periodsPerCoupon:1");
    }

    /** The mean of one coupon at a volatility of 25%. */
    private static double collar(double forward, double years) {
        double deviation = 0.25 * Math.sqrt(years);
        return 100 * (blackCall(forward, 1, deviation) - blackCall(forward, 1.1, deviation));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachRowIsACallSpreadDiscountedFromItsOwnDate(boolean simulated) {
        PricedTrade price = Pricing.price(
                with(coupons(0.5, 3), "position:'SHORT'"), MARKET, BLACK_SCHOLES, simulated ? paths(65_536) : AUTO);
        double mean = -collar(Math.exp(0.02), 1);
        // A coupon lies between 0 and 10, so its deviation is at most 5.
        double allowed = simulated ? 4 * 5 / 256.0 : 1e-9;
        double paying = Erf.erfc((0.25 * 0.25 / 2 - 0.02) / 0.25 / Math.sqrt(2)) / 2;

        assertThat(price.cashFlows()).extracting(CashFlow::paymentYears).containsExactly(1.5, 2.5, 3.5);
        for (CashFlow row : price.cashFlows()) {
            assertThat(row.expectedAmount()).isCloseTo(mean, within(allowed));
            assertThat(row.presentValue()).isCloseTo(mean * Math.exp(-0.03 * row.paymentYears()), within(allowed));
            if (simulated) {
                assertThat(row.probability()).isCloseTo(paying, within(4 * 0.5 / 256));
            } else {
                assertThat(row.probability()).isNull();
            }
        }
        assertRowsSum(price);
    }

    private static void assertRowsSum(PricedTrade price) {
        assertThat(price.cashFlows().stream()
                        .mapToDouble(CashFlow::presentValue)
                        .sum())
                .isCloseTo(price.presentValue().value(), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "type:'CLIQUET',localFloor:-0.05,localCap:0.08,periodsPerCoupon:2 | true",
                "type:'CLIQUET',localCap:0.08,coupon:0.02,globalFloor:0,periodsPerCoupon:1 | true",
                "type:'SWING_CLIQUET',strike:0.05,periodsPerCoupon:3 | true",
                "type:'SWING_CLIQUET',strike:0.05,globalCap:0.1,periodsPerCoupon:1 | true",
                "type:'NAPOLEON',coupon:0.1,periodsPerCoupon:1 | true",
                "type:'NAPOLEON',coupon:0.2,periodsPerCoupon:3 | false",
                "type:'REVERSE_CLIQUET',coupon:0.2,periodsPerCoupon:2 | false",
                "type:'CLIQUET',accumulation:'COMPOUND',localCap:0.1,globalFloor:0,periodsPerCoupon:3 | false",
                "type:'CLIQUET',localCap:0.1,globalFloor:0,periodsPerCoupon:2,reinvestCoupons:true | false"
            })
    void couponsThatATransformCanPriceAreNotSimulated(String terms, boolean underHeston) {
        String contract = "{" + terms + ",notional:1,initialLevel:97,schedule:" + uniform(-0.1, 1.4, 6) + "}";
        String model = underHeston ? HESTON : BLACK_SCHOLES;
        PricedTrade transform = Pricing.price(contract, MARKET, model, AUTO);
        PricedTrade controlled = Pricing.price(contract, MARKET, model, "{type:'MONTE_CARLO',paths:8192}");

        assertThat(transform.method().type()).isEqualTo("FFT");
        assertAgrees(
                Pricing.price(contract, MARKET, model, paths(16_384)).presentValue(),
                transform.presentValue().value(),
                3e-3);
        assertThat(controlled.presentValue().value())
                .isCloseTo(
                        transform.presentValue().value(),
                        within(4
                                * controlled
                                        .presentValue()
                                        .plus(1, transform.presentValue())
                                        .error()));
        assertRowsSum(transform);
        assertRowsSum(controlled);
    }

    @Test
    void theLastCouponIsStillPricedByTransform() {
        String market = "{rate:0.03,assets:[" + history("A", 104, -0.5, 99) + "]}";
        PricedTrade price = Pricing.price(coupons(-3.5, 4), market, HESTON, "{type:'FFT'}");
        double spread = Pricing.value(QuotedMarkets.european("CALL", 99, 0.5), market, HESTON)
                - Pricing.value(QuotedMarkets.european("CALL", 108.9, 0.5), market, HESTON);

        assertThat(price.presentValue().value()).isCloseTo(100 * spread / 99, within(1e-6));
        assertThat(price.cashFlows()).hasSize(1);
    }

    @Test
    void couponsAlreadyPaidAreWorthNothingAndReinvestedOnesCompound() {
        double running = collar(104 / 99.0 * Math.exp(0.015), 0.5);
        double last = collar(Math.exp(0.03), 1);

        assertThat(Pricing.value(coupons(-3.5, 5), SEASONED, BLACK_SCHOLES))
                .isCloseTo(running * Math.exp(-0.015) + last * Math.exp(-0.045), within(1e-9));
        assertThat(Pricing.value(with(coupons(-3.5, 5), "reinvestCoupons:true"), SEASONED, BLACK_SCHOLES))
                .isCloseTo(
                        100 * (1.1 * 1.1 * (1 + running / 100) * (1 + last / 100) - 1) * Math.exp(-0.045),
                        within(1e-9));
        assertThat(Pricing.price(coupons(-3.5, 3), MARKET, HESTON, AUTO).cashFlows())
                .isEmpty();
    }

    @Test
    void oneRunOfAllThePeriodsIsThePlainCliquet() {
        String plain = COLLAR.formatted(uniform(0, 2, 4));

        // The coupon goes by a strip of options, and the plain cliquet by convolution.
        Estimate coupon = Pricing.price(with(plain, "periodsPerCoupon:4"), MARKET, BLACK_SCHOLES, AUTO)
                .presentValue();
        Estimate whole = Pricing.price(plain, MARKET, BLACK_SCHOLES, AUTO).presentValue();
        assertThat(coupon.value()).isCloseTo(whole.value(), within(coupon.error() + whole.error()));
    }

    @Test
    void aCouponDueTodayCountsAndIsNoLossTomorrow() {
        String market = "{rate:0.03,assets:[" + history("A", 105, -1, 100, 105) + "]}";
        PricedTrade price = Pricing.price(coupons(-1, 2), market, BLACK_SCHOLES, AUTO);
        DoubleUnaryOperator rest = years -> collar(Math.exp(0.03 * years), years) * Math.exp(-0.03 * years);

        assertThat(price.presentValue().value()).isCloseTo(5 + rest.applyAsDouble(1), within(1e-9));
        assertHolds(
                greek(price, GreekName.THETA),
                (rest.applyAsDouble(1 - 1e-4) - rest.applyAsDouble(1 + 1e-4)) / 2e-4,
                1e-3);
    }

    @Test
    void aRollInTimePaysTheCouponsThatItPasses() {
        PricedTrade price = Pricing.price(with(coupons(-3.5, 5), "position:'SHORT'"), SEASONED, BLACK_SCHOLES, AUTO);
        ScenarioValue year = scenario(price, "daysForward:365,spotShift:0.01");
        ScenarioValue ended = scenario(price, "daysForward:1000,spotShift:0.01");
        double coupon = -100 * (105.04 / 99 - 1);

        assertThat(year.cashPaid()).isCloseTo(coupon, within(1e-11));
        assertThat(year.presentValue().value())
                .isCloseTo(-collar(Math.exp(0.015), 0.5) * Math.exp(-0.015), within(1e-9));
        assertThat(year.change())
                .isCloseTo(
                        year.presentValue().value()
                                + coupon
                                - price.presentValue().value(),
                        within(1e-11));
        assertThat(ended.cashPaid()).isCloseTo(coupon, within(1e-11));
        assertThat(ended.presentValue().value()).isZero();
    }

    @Test
    void aLadderRestrikesEveryCoupon() {
        String swing =
                "{type:'SWING_CLIQUET',notional:1,periodsPerCoupon:2,strike:%s,schedule:" + uniform(0, 1, 4) + "}";
        PricedTrade price = Pricing.price(swing.formatted(0.02), MARKET, HESTON, AUTO);

        assertThat(price.ladder(List.of(0.07)).get(0).presentValue())
                .isCloseTo(Pricing.value(swing.formatted(0.07), MARKET, HESTON), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "periodsPerCoupon:3 | periodsPerCoupon",
                "periodsPerCoupon:0 | periodsPerCoupon",
                "reinvestCoupons:true | reinvestCoupons",
                "periodsPerCoupon:2,paymentYears:3 | paymentYears",
                "paymentLagDays:2 | paymentLagDays"
            })
    void termsThatDoNotFitAreRefused(String terms, String field) {
        refusal(
                "/contract/" + field,
                () -> Pricing.value(with(COLLAR.formatted(uniform(0, 2, 4)), terms), MARKET, HESTON));
    }
}
