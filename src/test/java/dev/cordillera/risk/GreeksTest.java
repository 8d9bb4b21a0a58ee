package dev.cordillera.risk;

import static dev.cordillera.risk.GreekName.CORRELATION;
import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.FAIR_VANNA;
import static dev.cordillera.risk.GreekName.FAIR_VEGA;
import static dev.cordillera.risk.GreekName.FAIR_VOLGA;
import static dev.cordillera.risk.GreekName.GAMMA;
import static dev.cordillera.risk.GreekName.PARAMETERS;
import static dev.cordillera.risk.GreekName.QUOTE_VEGA;
import static dev.cordillera.risk.GreekName.RHO;
import static dev.cordillera.risk.GreekName.THETA;
import static dev.cordillera.risk.GreekName.VANNA;
import static dev.cordillera.risk.GreekName.VARIANCE_SWAP_DELTA;
import static dev.cordillera.risk.GreekName.VEGA;
import static dev.cordillera.risk.GreekName.VOLGA;
import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.basket;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.risk.GreeksFixtures.greeks;
import static dev.cordillera.risk.GreeksFixtures.market;
import static dev.cordillera.risk.GreeksFixtures.range;
import static dev.cordillera.risk.GreeksFixtures.simulated;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreeksTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final String CALL = QuotedMarkets.european("CALL", 105, 1);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{type:'CLOSED_FORM'}|1e-4", "{type:'FFT'}|3e-3", "{type:'MONTE_CARLO',paths:65536}|3e-2"},
            quoteCharacter = '"')
    void everyMethodGivesBlackScholesGreeks(String method, double accuracy) {
        double d1 = (Math.log(100 / 105.0) + 0.02 + 0.25 * 0.25 / 2) / 0.25;
        double d2 = d1 - 0.25;
        double held = Math.exp(-0.01);
        double vega = 100 * held * NORMAL.density(d1);
        double delta = held * NORMAL.cumulativeProbability(d1);
        double rho = 105 * Math.exp(-0.03) * NORMAL.cumulativeProbability(d2);
        PricedTrade price = price(CALL, MARKET, BLACK_SCHOLES, method);

        assertHolds(greek(price, DELTA), delta, accuracy * delta);
        assertHolds(greek(price, GAMMA), vega / 2500, accuracy * vega / 2500);
        assertHolds(greek(price, VEGA), vega, accuracy * vega);
        assertHolds(greek(price, VOLGA), vega * d1 * d2 / 0.25, accuracy * vega);
        assertHolds(greek(price, VANNA), -vega * d2 / 25, accuracy * vega / 25);
        assertHolds(greek(price, RHO), rho, accuracy * rho);
        assertHolds(greek(price, THETA), -vega / 8 + delta - 0.03 * rho, accuracy * 5);
        assertHolds(greek(price, FAIR_VOLGA), vega * d1 * d2 / 0.25, accuracy * vega);
        assertHolds(greek(price, FAIR_VANNA), -vega * d2 / 25, accuracy * vega / 25);
    }

    /** Drimus, section 4.3: half a day into a quarter of daily returns, struck at v0, per unit of vega notional. */
    @Test
    void drimusFiguresAreReproduced() {
        String terms =
                "schedule:{type:'UNIFORM',startYears:%s,endYears:%s,periods:63},varianceStrike:0.0348,vegaNotional:0.01"
                        .formatted(-1.0 / 504, 0.25 - 1.0 / 504);
        String market =
                "{rate:0.034,assets:[{name:'A',spot:100,fixings:[{fixingYears:%s,price:100}]}]}".formatted(-1.0 / 504);
        PricedTrade call = price("{type:'VARIANCE_OPTION',optionType:'CALL'," + terms + "}", market, HESTON, AUTO);
        PricedTrade swap = price("{type:'VARIANCE_SWAP'," + terms + "}", market, HESTON, AUTO);
        // The true figure is 0.536, near the edge of what rounds to 0.54, so it takes many paths to tell.
        PricedTrade precise =
                price("{type:'VARIANCE_OPTION',optionType:'CALL'," + terms + "}", market, HESTON, simulated(1 << 19));

        // Half a unit in the last place printed.
        assertThat(call.presentValue().value()).isCloseTo(0.0204, within(0.00005));
        assertThat(greek(precise, FAIR_VEGA).value()).isCloseTo(0.54, within(0.005));
        assertThat(greek(swap, FAIR_VOLGA).value()).isCloseTo(5.3, within(0.05));
        assertHolds(greek(swap, VARIANCE_SWAP_DELTA), 1, 1e-6);
    }

    /** The running return is {@code x + normal}, so its mean square has the slope {@code 2 (x + drift)} in ln S. */
    @Test
    void aSwapBetweenFixingsHasDeltaAndGamma() {
        String swap =
                "{type:'VARIANCE_SWAP',schedule:{type:'UNIFORM',startYears:-0.05,endYears:0.95,periods:10},volatilityStrike:0.2,varianceNotional:1,position:'SHORT'}";
        PricedTrade price = price(
                swap,
                "{rate:0,assets:[{name:'A',spot:104,fixings:[{fixingYears:-0.05,price:100}]}]}",
                BLACK_SCHOLES,
                AUTO);
        double mean = Math.log(1.04) - 0.25 * 0.25 / 2 * 0.05;

        assertHolds(greek(price, DELTA), -2e4 * mean / 104, 1e-4);
        assertHolds(greek(price, GAMMA), -2e4 * (1 - mean) / (104 * 104), 1e-4);
    }

    /** At the money with no carry, a volatility swap is linear in a flat volatility, and a variance swap is twice as steep per strike. */
    @Test
    void aVolatilitySwapIsHedgedByOneVarianceSwapOfItsVegaNotional() {
        String swap =
                "{type:'VOLATILITY_SWAP',schedule:{type:'CONTINUOUS',endYears:1},volatilityStrike:0.25,vegaNotional:1000}";

        assertHolds(greek(price(swap, MARKET, BLACK_SCHOLES, AUTO), VARIANCE_SWAP_DELTA), 1, 1e-3);
    }

    /** The swap is linear in v0, with the slope {@code (1 - exp(-kappa T)) / (kappa T)}. */
    @Test
    void aParameterOnItsBoundIsDifferencedFromOneSide() {
        String swap =
                "{type:'VARIANCE_SWAP',schedule:{type:'CONTINUOUS',endYears:1},volatilityStrike:0.2,varianceNotional:1}";
        PricedTrade price = price(swap, MARKET, "{type:'HESTON',v0:0,kappa:2,theta:0.04,sigma:0,rho:-1}", AUTO);
        List<Greek> rows = greeks(price, GreekEstimator.AUTO, PARAMETERS);

        assertThat(rows).extracting(Greek::parameter).containsExactly("v0", "kappa", "theta", "sigma", "rho");
        assertHolds(rows.get(0), 1e4 * Math.exp(-0.03) * -Math.expm1(-2) / 2, 1e-3);
        assertThat(rows.get(4).value()).isZero();
    }

    @Test
    void aRowDoesNotDependOnTheOthersAskedFor() {
        String model = basket(BLACK_SCHOLES, HESTON, ",correlation:[[1,0.4],[0.4,1]]");
        PricedTrade price = price(
                range("type:'ATLAS',dropWorst:1,dropBest:0,strike:1", 1, 1),
                GreeksFixtures.market(0.03, 100, 95),
                model,
                simulated(4096));
        GreekName[] names = {DELTA, GAMMA, VEGA, RHO, THETA, CORRELATION};

        assertThat(greeks(price, GreekEstimator.AUTO, names))
                .isEqualTo(Stream.of(names)
                        .flatMap(name -> greeks(price, GreekEstimator.AUTO, name).stream())
                        .toList());
        assertThat(greeks(price, GreekEstimator.AUTO, VEGA, GAMMA))
                .extracting(Greek::estimator)
                .containsExactly(
                        GreekEstimator.PATHWISE,
                        GreekEstimator.PATHWISE,
                        GreekEstimator.FINITE_DIFFERENCE,
                        GreekEstimator.FINITE_DIFFERENCE);
    }

    /** Margrabe: {@code min(A, B) = A - max(A - B, 0)}. */
    @Test
    void allOfAnEverestsDeltasAndVegasComeFromOnePass() {
        String model = basket(
                "{type:'BLACK_SCHOLES',volatility:0.3}",
                "{type:'BLACK_SCHOLES',volatility:0.2}",
                ",correlation:[[1,0.5],[0.5,1]]");
        PricedTrade price =
                price(range("type:'EVEREST'", 1, 1), GreeksFixtures.market(0.03, 110, 100), model, simulated(65536));
        double spread = Math.sqrt(0.07);
        double d1 = Math.log(1.1) / spread + spread / 2;
        List<Greek> rows = greeks(price, GreekEstimator.PATHWISE, DELTA, VEGA);

        assertHolds(rows.get(0), NORMAL.cumulativeProbability(-d1) / 100, 2e-5);
        assertHolds(rows.get(1), NORMAL.cumulativeProbability(d1 - spread) / 100, 2e-5);
        assertHolds(rows.get(2), -1.1 * NORMAL.density(d1) * 0.2 / spread, 1e-3);
        assertHolds(rows.get(3), -1.1 * NORMAL.density(d1) * 0.05 / spread, 1e-3);
    }

    @Test
    void aSettledTradeHasOnlyDiscountingRiskAndAPaidOneNone() {
        String settled =
                "{type:'EUROPEAN',optionType:'CALL',strike:90,expiryYears:-0.1,finalLevel:100,notional:1,paymentYears:%s}";
        PricedTrade owed = price(settled.formatted(0.5), MARKET, HESTON, AUTO);
        double value = 10 * Math.exp(-0.015);

        assertHolds(greek(owed, RHO), -0.5 * value, 1e-4);
        assertHolds(greek(owed, THETA), 0.03 * value, 1e-6);
        assertThat(greeks(owed, GreekEstimator.AUTO, DELTA, VEGA))
                .extracting(Greek::value)
                .containsExactly(0.0, 0.0);
        assertThat(greeks(
                        price(settled.formatted(-0.05), MARKET, HESTON, AUTO), GreekEstimator.AUTO, GreekName.values()))
                .extracting(Greek::value)
                .isNotEmpty()
                .containsOnly(0.0);
    }

    @Test
    void whatCannotBeEstimatedIsRefusedWithTheReason() {
        PricedTrade merton = price(
                CALL,
                MARKET,
                "{type:'MERTON',volatility:0.2,jumpIntensity:1,jumpMean:-0.1,jumpVolatility:0.1}",
                simulated(1024));

        assertThat(greeks(merton, GreekEstimator.PATHWISE, DELTA, VEGA)).hasSize(2);
        assertThatThrownBy(() -> greeks(merton, GreekEstimator.PATHWISE, PARAMETERS))
                .hasMessageContaining("jumpIntensity");
        assertThatThrownBy(() -> greeks(merton, GreekEstimator.PATHWISE, GAMMA)).hasMessageContaining("kinks");
        assertThatThrownBy(() -> greeks(merton, GreekEstimator.LIKELIHOOD_RATIO, DELTA))
                .hasMessageContaining("VARIANCE_GAMMA");
        assertThatThrownBy(() -> greek(merton, QUOTE_VEGA)).hasMessageContaining("FIT_TO_QUOTES");
        assertThatThrownBy(() -> greek(merton, VARIANCE_SWAP_DELTA)).hasMessageContaining("FAIR_VEGA");
        assertThatThrownBy(() -> greeks(price(CALL, MARKET, HESTON, AUTO), GreekEstimator.PATHWISE, DELTA))
                .hasMessageContaining("MONTE_CARLO");
        assertThat(Greeks.of(merton, List.of(CORRELATION), GreekEstimator.AUTO, GreeksFixtures.NO_FITS)
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("NO_SUCH_RISK");
    }

    @Test
    void aConditionedSimulationHasTheEstimatorsAndTheWorkOfASimulation() {
        DoubleFunction<PricedTrade> at = volatility -> price(
                "{type:'VARIANCE_OPTION',optionType:'CALL',volatilityStrike:0.25,vegaNotional:1,"
                        + "schedule:{type:'UNIFORM',endYears:0.1,periods:25}}",
                Pricing.MARKET,
                "{type:'LOG_OU',v0:%1$s,kappa:1,theta:%1$s,sigma:1,rho:-0.5}".formatted(volatility * volatility),
                "{type:'MONTE_CARLO',paths:2048,stepsPerYear:250,conditioning:'NORMAL'}");
        PricedTrade conditioned = at.apply(0.25);
        double rise = at.apply(0.2501).presentValue().value()
                - at.apply(0.2499).presentValue().value();

        Greek vega = GreeksFixtures.greeks(conditioned, GreekEstimator.PATHWISE, GreekName.VEGA)
                .get(0);

        assertThat(vega.estimator()).isEqualTo(GreekEstimator.PATHWISE);
        GreeksFixtures.assertHolds(vega, rise / 2e-4, 0.3);
        assertThat(conditioned.valuation().plan())
                .isInstanceOfSatisfying(
                        MonteCarloPlan.class, plan -> assertThat(plan.work()).isGreaterThanOrEqualTo(2048));
        assertThatThrownBy(() -> GreeksFixtures.greeks(conditioned, GreekEstimator.LIKELIHOOD_RATIO, GreekName.VEGA))
                .isInstanceOf(UnsupportedCombination.class);
    }
}
