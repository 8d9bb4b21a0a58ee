package dev.cordillera.contract;

import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.support.FacadeRequests.paths;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.FacadeRequests.scenario;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.CashFlow;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.support.Pricing;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Payments that fall some open days after their observations. New York is closed on Friday 3 July 2026. */
class PaymentLagTest {
    private static final String SCHEDULE =
            "schedule:{type:'CALENDAR',startDate:'2026-04-02',endDate:'2026-07-02',frequency:'1M',calendar:'XNYS'}";
    private static final String ON_VARIANCE = "volatilityStrike:0.1,vegaNotional:1,annualizationFactor:12,";
    private static final String COUPONS =
            "{type:'CLIQUET',notional:100,periodsPerCoupon:1,paymentLagDays:2," + SCHEDULE + "}";
    private static final String FRESH =
            "{valuationDate:'2026-04-02',rate:0.05,assets:[{name:'A',spot:100},{name:'B',spot:50}]}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "underlying:'A',notional:1,type:'CLIQUET'",
                "underlying:'A',notional:1,type:'CLIQUET',periodsPerCoupon:1,reinvestCoupons:true",
                "underlying:'A',notional:1,type:'NAPOLEON',coupon:0.2",
                "underlying:'A',notional:1,type:'REVERSE_CLIQUET',coupon:0.2",
                "underlying:'A',notional:1,type:'SWING_CLIQUET',strike:0.01",
                ON_VARIANCE + "underlying:'A',type:'VARIANCE_SWAP'",
                ON_VARIANCE + "underlying:'A',type:'VOLATILITY_SWAP'",
                ON_VARIANCE + "underlying:'A',type:'VOLATILITY_AVERAGE_SWAP'",
                ON_VARIANCE + "underlying:'A',type:'VARIANCE_OPTION',optionType:'CALL'",
                ON_VARIANCE + "underlying:'A',type:'VOLATILITY_OPTION',optionType:'CALL'",
                "notional:1,type:'CORRELATION_SWAP',strike:0.5",
                "notional:1,type:'EVEREST'",
                "notional:1,type:'ATLAS',strike:1",
                "notional:1,type:'ANNAPURNA',strike:1,coupon:0.1,lowerBarrier:0.9",
                "notional:1,type:'ALTIPLANO',strike:1,coupon:0.1,upperBarrier:1.1"
            })
    void aLagIsThePaymentDateThatItCountsTo(String terms) {
        String contract = "{" + terms + "," + SCHEDULE + "}";
        String model = GreeksFixtures.basket(BLACK_SCHOLES, BLACK_SCHOLES, "");
        PricedTrade lagged = Pricing.price(with(contract, "paymentLagDays:2"), FRESH, model, paths(256));
        double prompt =
                Pricing.price(contract, FRESH, model, paths(256)).presentValue().value();

        assertThat(lagged.cashFlows()).extracting(CashFlow::paymentDate).containsExactly(LocalDate.of(2026, 7, 7));
        assertThat(lagged.presentValue().value()).isCloseTo(prompt * Math.exp(-0.05 * 5 / 365), within(1e-12));
    }

    @Test
    void eachCouponHasItsOwnLag() {
        assertThat(Pricing.price(with(COUPONS, "underlying:'A'"), FRESH, HESTON, AUTO)
                        .cashFlows())
                .extracting(CashFlow::paymentDate)
                .containsExactly(LocalDate.of(2026, 5, 6), LocalDate.of(2026, 6, 4), LocalDate.of(2026, 7, 7));
    }

    /** The close of 200 is 100 in today's shares, so the coupon is 10. */
    @Test
    void aCouponThatIsFixedButUnpaidEarnsInterest() {
        String market =
                "{valuationDate:'%s',rate:0.05,assets:[{name:'A',spot:90,splits:[{exDate:'2026-06-15',ratio:2}],"
                        + "fixings:[{fixingDate:'2026-06-02',price:200},{fixingDate:'2026-07-02',price:110}]}]}";
        PricedTrade price = Pricing.price(COUPONS, market.formatted("2026-07-06"), HESTON, AUTO);
        double value = 10 * Math.exp(-0.05 / 365);

        assertThat(price.presentValue().value()).isCloseTo(value, within(1e-12));
        assertThat(greek(price, GreekName.THETA).value()).isCloseTo(0.05 * value, within(1e-6));
        assertThat(greek(price, GreekName.DELTA).value()).isZero();
        assertThat(scenario(price, "daysForward:2,spotShift:-0.3").cashPaid()).isCloseTo(10, within(1e-12));
        assertThat(Pricing.value(COUPONS, market.formatted("2026-07-07"), HESTON))
                .isCloseTo(10, within(1e-12));
        assertThat(Pricing.value(COUPONS, market.formatted("2026-07-08"), HESTON))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"paymentLagDays:-1", "paymentLagDays:261", "paymentLagDays:1,paymentDate:'2026-08-03'"})
    void aLagOutOfRangeOrBesideADateIsRefused(String terms) {
        String contract = "{type:'CLIQUET',underlying:'A',notional:1," + terms + "," + SCHEDULE + "}";

        refusal("/contract/paymentLagDays", () -> Pricing.value(contract, FRESH, HESTON));
    }
}
