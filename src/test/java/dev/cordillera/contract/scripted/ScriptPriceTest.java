package dev.cordillera.contract.scripted;

import static dev.cordillera.contract.scripted.Scripts.AUTOCALL_STEPS;
import static dev.cordillera.contract.scripted.Scripts.accruing;
import static dev.cordillera.contract.scripted.Scripts.event;
import static dev.cordillera.contract.scripted.Scripts.market;
import static dev.cordillera.contract.scripted.Scripts.over;
import static dev.cordillera.contract.scripted.Scripts.paths;
import static dev.cordillera.contract.scripted.Scripts.paying;
import static dev.cordillera.contract.scripted.Scripts.script;
import static dev.cordillera.contract.scripted.Scripts.uniform;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.CashFlow;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts against closed forms and named twins. The rate is 3%, the yield 1%, and a Black-Scholes volatility 25%. */
class ScriptPriceTest {
    private static final String CAPPED_SUM =
            accruing("x + clamp(price[0] / previous[0] - 1, -0.03, 0.05)", "max(x, 0)");

    private static PricedTrade price(String contract, String market, String model) {
        return Pricing.price(contract, market, model, paths(16384));
    }

    private static Estimate value(String contract, String market) {
        return price(contract, market, BLACK_SCHOLES).presentValue();
    }

    private static void assertTwins(String script, String named, String market, String model, double largestError) {
        Estimate scripted = price(script, market, model).presentValue();
        Estimate twin = Pricing.price(named, market, model, "{type:'MONTE_CARLO',paths:16384,seed:5}")
                .presentValue();
        double error = Math.hypot(scripted.error(), twin.error());
        assertThat(error).isLessThan(largestError);
        assertThat(scripted.value()).isCloseTo(twin.value(), within(4 * error));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BLACK_SCHOLES,
                HESTON,
                Scripts.BATES,
                "{type:'MERTON',volatility:0.15,jumpIntensity:2,jumpMean:-0.08,jumpVolatility:0.1}",
                "{type:'THREE_HALVES',v0:0.06,kappa:20,theta:0.08,sigma:4,rho:-0.9}",
                "{type:'LOG_OU',v0:0.0394,kappa:1.786,theta:0.0693,sigma:2.19,rho:-0.84}",
                "{type:'HULL_WHITE',v0:0.04,mu:0.3,sigma:1,rho:-0.5}",
                "{type:'SABR',alpha:0.3,beta:1,nu:0.4,rho:-0.7}",
                "{type:'BERGOMI',forwardVariances:[{endYears:2,variance:0.04}],kappa:2,sigma:2,rho:-0.6}",
                "{type:'VARIANCE_GAMMA',sigma:0.2,nu:0.3,theta:-0.15}",
                "{type:'VG_SATO',sigma:0.2,nu:0.3,theta:-0.15,gamma:0.5}",
                "{type:'FORWARD_VARIANCE',periodYears:0.25,omega:2.5,k1:3,k2:0.4,kJump:2,theta:0.5,rho12:0.3,"
                        + "varianceJumpMean:0.4,rhoSpot1:-0.8,rhoSpot2:-0.5,referenceSmile:{volatility:0.18,"
                        + "jumpIntensity:1.5,jumpMean:-0.1,jumpVolatility:0.07},"
                        + "forwardVariances:[{endYears:2,variance:0.05}]}"
            })
    void aCliquetAgreesWithItsNamedTwinFreshForwardStartingAndSeasoned(String model) {
        for (double start : new double[] {0, 0.25, -0.5}) {
            assertTwins(
                    over(start, start + 1, 4, CAPPED_SUM),
                    "{type:'CLIQUET',notional:1,localFloor:-0.03,localCap:0.05,globalFloor:0,schedule:"
                            + uniform(start, start + 1, 4) + "}",
                    market(100, -0.5, 95, -0.25, 102),
                    model,
                    6e-4);
        }
    }

    @Test
    void aWorstOfAgreesWithTheEverest() {
        String terms = "underlyings:['A','B'],";
        assertTwins(
                script(terms, event(uniform(0, 2, 1), "{pay:'min(performance)'}")),
                "{type:'EVEREST',notional:1," + terms + "schedule:" + uniform(0, 2, 1) + "}",
                Scripts.PAIR_MARKET,
                Scripts.pair(HESTON),
                2e-3);
    }

    @ParameterizedTest
    @CsvSource({"0", "0.5"})
    void aRatchetIsAStripOfForwardStartingCalls(double start) {
        List<CashFlow> rows = price(
                        over(start, start + 1, 4, "{pay:'max(price[0] - previous[0], 0)'}"), MARKET, BLACK_SCHOLES)
                .cashFlows();

        assertThat(rows).hasSize(4);
        for (int i = 0; i < 4; i++) {
            double reset = start + 0.25 * i;
            CashFlow row = rows.get(i);
            assertThat(row.paymentYears()).isEqualTo(reset + 0.25);
            // Four standard errors of plain Monte Carlo on these paths.
            assertThat(row.presentValue())
                    .isCloseTo(Math.exp(-0.01 * reset) * ScriptClosedForms.call(100, 100, 0.25), within(0.26));
            assertThat(row.expectedAmount())
                    .isCloseTo(row.presentValue() * Math.exp(0.03 * row.paymentYears()), within(1e-12));
            assertThat(row.probability()).isCloseTo(ScriptClosedForms.chanceAbove(100, 100, 0.25), within(0.016));
        }
    }

    @Test
    void aGeometricAverageIsLognormal() {
        // The mean of ln S at 12 month ends has mean (b - v/2) 13/24, and variance v 13 25 / (6 144).
        double variance = 0.0625 * 13 * 25 / (6 * 144);
        double forward = Math.exp((0.02 - 0.03125) * 13 / 24 + variance / 2);
        double truth = Math.exp(-0.03) * ScriptClosedForms.black(forward, 1, variance);

        assertAgrees(
                value(over(0, 1, 12, accruing("x + ln(performance[0])", "max(exp(x / periods) - 1, 0)")), MARKET),
                truth,
                2e-4);
    }

    @Test
    void aCovarianceSwapPaysTheCovarianceAndTheProductOfTheDrifts() {
        String swap = script(
                "underlyings:['A','B'],",
                event(uniform(0, 1, 12), accruing("x + ln(price / previous)[0] * ln(price / previous)[1]", "x")));

        assertAgrees(
                price(swap, Scripts.PAIR_MARKET, Scripts.pair(BLACK_SCHOLES)).presentValue(),
                Math.exp(-0.03) * (0.6 * 0.0625 + 0.01125 * 0.01125 / 12),
                2e-4);
    }

    @Test
    void anAutocallableInItsLastPeriodIsDigitalsAndAPut() {
        // Two coupons were missed, and the fixing of 55 knocked the put in.
        Estimate found = value(over(-0.6, 0.3, 3, AUTOCALL_STEPS), market(85, -0.6, 100, -0.3, 55, 0, 75));
        double put = ScriptClosedForms.call(85, 100, 0.3) - 85 * Math.exp(-0.003) + 100 * Math.exp(-0.009);

        assertAgrees(
                found, Math.exp(-0.009) * (1 + 0.06 * ScriptClosedForms.chanceAbove(85, 80, 0.3)) - put / 100, 1e-4);
    }

    @Test
    void aCallEndsThePaymentsSoTheirProbabilitiesSumToOne() {
        PricedTrade price = price(
                over(0, 1, 4, "{if:'performance[0] >= 1.05 || period == periods',pay:'1',stop:true}"),
                MARKET,
                BLACK_SCHOLES);
        List<CashFlow> rows = price.cashFlows();

        assertThat(rows.get(0).probability()).isCloseTo(ScriptClosedForms.chanceAbove(100, 105, 0.25), within(0.005));
        assertThat(rows.stream().mapToDouble(CashFlow::probability).sum()).isCloseTo(1, within(1e-12));
        assertThat(rows.stream().mapToDouble(CashFlow::presentValue).sum())
                .isCloseTo(price.presentValue().value(), within(1e-12));
    }

    @Test
    void aLookbackPutPaysNothingWhenTheLastPriceIsTheHighest() {
        CashFlow row = price(over(0, 1, 2, accruing("max(x, price[0])", "x - price[0]")), MARKET, BLACK_SCHOLES)
                .cashFlows()
                .get(0);

        assertThat(row.probability()).isCloseTo(1 - ScriptClosedForms.chanceAbove(100, 100, 0.5), within(0.016));
    }

    @Test
    void roundingDoesNotDecideAComparisonOfADifferenceWithZero() {
        // In doubles, 49 (1 / 49) is below 1.
        String allUp = over(0, 1, 49, accruing("x + (price[0] > 1e-3 ? 1 : 0)", "x / periods - 1 >= 0 ? 1 : 0"));

        assertThat(value(allUp, MARKET).value()).isCloseTo(Math.exp(-0.03), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"-0.5", "0", "0.25"})
    void initialLevelsReplaceTheFirstFixing(double start) {
        for (String payment : List.of("90 * max(performance[0] - 1, 0)", "max(price[0] - previous[0], 0)")) {
            String call = script(
                    "initialLevels:[{asset:'A',level:90}],", event(uniform(start, 1, 1), "{pay:'" + payment + "'}"));
            assertAgrees(value(call, MARKET), ScriptClosedForms.call(100, 90, 1), 0.02);
        }
    }

    @Test
    void onlyFixingsThatAPaymentStillDependsOnAreNeeded() {
        String coupons = over(-0.75, 0.25, 4, "{pay:'max(price[0] - previous[0], 0)'}");
        String knockedIn = over(-0.75, 0.25, 4, accruing("performance[0] < 0.6 ? 1 : x", "x"));

        assertAgrees(value(coupons, market(100, -0.25, 104)), ScriptClosedForms.call(100, 100, 0.25), 0.01);
        assertAgrees(value(knockedIn, market(100, -0.75, 100, -0.25, 50)), Math.exp(-0.0075), 0);
        assertAgrees(value(over(-0.75, 0.25, 4, AUTOCALL_STEPS), market(100, -0.75, 100, -0.5, 101)), 0, 0);
        assertThatThrownBy(() -> value(knockedIn, market(100, -0.75, 100, -0.25, 90)))
                .isInstanceOfSatisfying(
                        MissingMarketData.class,
                        refusal -> assertThat(refusal.pointer()).isEqualTo("/market/assets/0/fixings"))
                .hasMessageContaining("-0.5");
    }

    @Test
    void aPaymentDueTodayCounts() {
        assertAgrees(value(over(-1, -0.0, 1, "{pay:'performance[0]'}"), market(120, -1, 100)), 1.2, 0);
        assertAgrees(value(over(-1, -0.1, 1, "{pay:'performance[0]'}"), MARKET), 0, 0);
    }

    @Test
    void aLaggedCouponThatIsAlreadyFixedIsStillOwed() {
        String lagged = script(
                "paymentLagDays:3,",
                event(
                        "{type:'CALENDAR',startDate:'2026-11-23',endDate:'2027-01-23',frequency:'1M',calendar:'XNYS'}",
                        "{pay:'performance[0]'}"));
        String market = "{valuationDate:'2026-12-24',rate:0.03,assets:[{name:'A',spot:100,dividendYield:0.01,"
                + "fixings:[{fixingDate:'2026-11-23',price:80},{fixingDate:'2026-12-23',price:96}]}]}";
        PricedTrade price = price(lagged, market, BLACK_SCHOLES);

        // Christmas and a weekend delay the first. The second is observed on Monday the 25th, 32 days on.
        assertThat(price.cashFlows())
                .extracting(CashFlow::paymentDate)
                .containsExactly(LocalDate.of(2026, 12, 29), LocalDate.of(2027, 1, 28));
        assertAgrees(
                price.presentValue(),
                1.2 * Math.exp(-0.03 * 5 / 365) + 1.25 * Math.exp((0.02 * 32 - 0.03 * 35) / 365),
                1e-4);
    }

    @Test
    void aRootOfZeroAndABranchNotTakenAreHarmless() {
        Estimate guarded = value(paying("performance[0] > 1 ? sqrt(performance[0] - 1) : 0"), MARKET);

        assertThat(value(paying("pow(max(performance[0] - 1, 0), 0.5)"), MARKET).value())
                .isCloseTo(guarded.value(), within(1e-9));
    }
}
