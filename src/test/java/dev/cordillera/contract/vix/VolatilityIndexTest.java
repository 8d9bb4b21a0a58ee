package dev.cordillera.contract.vix;

import static dev.cordillera.support.FacadeRequests.answer;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.FacadeRequests.scenario;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.engine.CashFlow;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.risk.scenario.ScenarioOutcome.ScenarioValue;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VolatilityIndexTest {
    /** Its index is lognormal: the future is {@code 20 exp(-T / 2)}, and the volatility of that 100%. */
    private static final String LOGNORMAL =
            "{type:'BERGOMI',forwardVariances:[{endYears:1,variance:0.04}],kappa:0,sigma:2,rho:-0.7}";

    private static final double FUTURE = 20 * Math.exp(-0.25);

    private static String future(double strike, double expiry) {
        return "{type:'VIX_FUTURE',notional:100,strike:%s,expiryYears:%s}".formatted(strike, expiry);
    }

    private static String option(String type, double strike, double expiry) {
        return "{type:'VIX_OPTION',optionType:'%s',notional:100,strike:%s,expiryYears:%s}"
                .formatted(type, strike, expiry);
    }

    private static double call(double level, double strike, double years) {
        return 100
                * Math.exp(-0.03 * years)
                * FacadeRequests.blackCall(level * Math.exp(-years / 2), strike, Math.sqrt(years));
    }

    @Test
    void aFutureIsNotDiscounted() {
        PriceResult result =
                answer(Trades.with(future(18, 0.5), "position:'SHORT'"), MARKET, LOGNORMAL, "greeks:['RHO','DELTA']");

        assertThat(result.presentValue()).isCloseTo(100 * (18 - FUTURE), within(1e-9));
        assertThat(result.analytics().future()).isCloseTo(FUTURE, within(1e-11));
        assertThat(result.analytics().discountFactor()).isEqualTo(1);
        assertThat(result.cashFlows())
                .extracting(CashFlow::paymentYears, CashFlow::expectedAmount)
                .containsExactly(tuple(0.5, result.presentValue()));
        assertThat(result.greeks()).extracting(Greek::value).containsOnly(0.0);
    }

    @Test
    void anOptionIsDiscountedAndQuotedOnTheFuture() {
        PriceResult result = answer(option("CALL", 18, 0.5), MARKET, LOGNORMAL, "strikeLadder:[10,18,60]");

        assertThat(result.presentValue()).isCloseTo(call(20, 18, 0.5), within(1e-9));
        assertThat(result.analytics().future()).isCloseTo(FUTURE, within(1e-11));
        assertThat(result.analytics().impliedVolatility()).isCloseTo(1, within(1e-10));
        assertThat(result.ladder()).hasSize(3).allSatisfy(row -> {
            assertThat(row.presentValue()).isCloseTo(call(20, row.strike(), 0.5), within(1e-9));
            assertThat(row.impliedVolatility()).isCloseTo(1, within(1e-9));
        });
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 20, 500})
    void aCallLessAPutIsTheDiscountedFuture(double strike) {
        for (String model :
                List.of(HESTON, LOGNORMAL, "{type:'THREE_HALVES',v0:0.04,kappa:22.84,theta:0.2,sigma:8.56,rho:-0.8}")) {
            assertThat(value(option("CALL", strike, 0.5), MARKET, model)
                            - value(option("PUT", strike, 0.5), MARKET, model))
                    .isCloseTo(Math.exp(-0.015) * value(future(strike, 0.5), MARKET, model), within(1e-8));
        }
    }

    @Test
    void greeksAreThoseOfBlacksFormula() {
        PricedTrade price = price(option("CALL", 18, 0.5), MARKET, LOGNORMAL, AUTO);
        double vega = (call(20.0001, 18, 0.5) - call(19.9999, 18, 0.5)) / 2e-6;

        GreeksFixtures.assertHolds(GreeksFixtures.greek(price, GreekName.VEGA), vega, 0.02);
        GreeksFixtures.assertHolds(GreeksFixtures.greek(price, GreekName.FAIR_VEGA), vega, 0.02);
        GreeksFixtures.assertHolds(
                GreeksFixtures.greek(price, GreekName.THETA),
                (call(20, 18, 0.49999) - call(20, 18, 0.50001)) / 2e-5,
                0.01);
        GreeksFixtures.assertHolds(GreeksFixtures.greek(price, GreekName.RHO), -0.5 * call(20, 18, 0.5), 1e-4);
    }

    @Test
    void aRollPastTheExpirySettlesOnTheShiftedIndex() {
        PricedTrade price = price(option("CALL", 18, 0.5), MARKET, LOGNORMAL, AUTO);

        ScenarioValue before = scenario(price, "daysForward:73,volatilityShift:0.05");
        ScenarioValue after = scenario(price, "daysForward:200,volatilityShift:0.05");

        assertThat(before.presentValue().value()).isCloseTo(call(25, 18, 0.3), within(1e-9));
        assertThat(after.presentValue().value()).isZero();
        assertThat(after.cashPaid()).isCloseTo(700, within(1e-9));
    }

    @Test
    void onItsExpiryItPaysOnTheSettlementOrElseOnTheModelsIndex() {
        PriceResult settled =
                answer(Trades.with(option("PUT", 22, 0), "finalLevel:19.5"), MARKET, Pricing.BLACK_SCHOLES, "");
        PriceResult open = answer(option("PUT", 22, 0), MARKET, LOGNORMAL, "greeks:['VEGA','THETA']");

        assertThat(settled.presentValue()).isEqualTo(250);
        assertThat(settled.analytics().future()).isEqualTo(19.5);
        assertThat(open.presentValue()).isCloseTo(200, within(1e-9));
        assertThat(open.analytics().impliedVolatility()).isNull();
        GreeksFixtures.assertHolds(open.greeks().get(0), -1e4, 1e-3);
        assertThat(open.greeks().get(1).value()).isZero();
        assertThat(value(future(22, -0.01), MARKET, LOGNORMAL)).isZero();
        refusal(
                "/contract/finalLevel",
                () -> value(Trades.with(future(22, 0.1), "finalLevel:19.5"), MARKET, LOGNORMAL));
    }

    @Test
    void theStrikeOfNoValueIsTheFuture() {
        PriceResult result = answer(future(22, 0.5), MARKET, LOGNORMAL, "solve:{field:'/strike',presentValue:0}");

        assertThat(result.solution().value()).isCloseTo(FUTURE, within(1e-9));
    }

    @Test
    void aStrikeInAnotherUnitIsWarnedOfOrRefused() {
        assertThat(answer(option("CALL", 0.22, 0.5), MARKET, HESTON, "strikeLadder:[0.2,0.3]")
                        .warnings())
                .extracting(Warning::message)
                .satisfiesExactlyInAnyOrder(
                        strike -> assertThat(strike).contains("/contract/strike", "write 22"),
                        ladder -> assertThat(ladder).contains("/strikeLadder/0", "write 20"));
        refusal("strike", () -> value(option("CALL", 4000, 0.5), MARKET, HESTON));
    }

    @Test
    void aModelFarFromTheListedFutureIsWarnedOf() {
        String market =
                "{rate:0,assets:[{name:'A',spot:100,volatilityIndex:{futures:[{expiryYears:0.25,price:30},{expiryYears:0.5,price:%s}]}}]}";

        assertThat(answer(future(18, 0.5), market.formatted(16), LOGNORMAL, "").warnings())
                .isEmpty();
        assertThat(answer(future(18, 0.5), market.formatted(19), LOGNORMAL, "").warnings())
                .extracting(Warning::code)
                .containsExactly("POOR_FIT");
    }

    @Test
    void otherModelsAndSimulationRefuseAndNameWhatWorks() {
        assertThat(refusal("/model", () -> value(future(22, 0.5), MARKET, Pricing.BLACK_SCHOLES)))
                .contains("HESTON", "BERGOMI_TWO_FACTOR");
        assertThat(refusal("/method", () -> price(future(22, 0.5), MARKET, HESTON, "{type:'MONTE_CARLO'}")))
                .contains("CLOSED_FORM");
    }

    /** From a Thursday, the 6 days to the expiry hold 4 weekdays, and the next 30 hold 22. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25})
    void underTradingTimeTheWindowIsStillThirtyCalendarDays(double weight) {
        String market =
                "{valuationDate:'2026-06-11',rate:0,assets:[{name:'A',spot:100}],tradingTime:{calendar:'WEEKDAYS',closedDayWeight:"
                        + weight + "}}";
        double expiry = (4 + 2 * weight) / (252 + 113 * weight);
        double window = (22 + 8 * weight) / (252 + 113 * weight);
        double future = 20 * Math.sqrt(window * 365 / 30) * Math.exp(-expiry / 2);

        PriceResult result = answer(option("CALL", 21, 6 / 365.0), market, LOGNORMAL, "");

        assertThat(result.presentValue())
                .isCloseTo(100 * FacadeRequests.blackCall(future, 21, Math.sqrt(expiry)), within(1e-9));
        assertThat(result.analytics().impliedVolatility()).isCloseTo(Math.sqrt(expiry * 365 / 6), within(1e-9));
    }
}
