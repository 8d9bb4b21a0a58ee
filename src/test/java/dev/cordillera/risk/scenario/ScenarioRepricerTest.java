package dev.cordillera.risk.scenario;

import static dev.cordillera.support.FacadeRequests.scenarios;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.market.Black;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.risk.factor.MarketAndModel;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Trades;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioRepricerTest {
    private static final String SWAP =
            "{type:'VARIANCE_SWAP',schedule:{type:'LISTED',years:[-0.1,0.1,0.2,0.4]},annualizationFactor:6,"
                    + "initialLevel:95,volatilityStrike:0.2,varianceNotional:1,paymentYears:0.6}";

    private static ScenarioOutcome.ScenarioValue valued(PricedTrade price, String moves) {
        return (ScenarioOutcome.ScenarioValue) scenarios(price, moves).get(0);
    }

    @Test
    void movesMatchTheMovedRequest() {
        PricedTrade price = price(QuotedMarkets.european("PUT", 95, 1), MARKET, HESTON, AUTO);
        double level = Math.pow(Math.sqrt(0.0348) + 0.1, 2);
        double truth = value(
                QuotedMarkets.european("PUT", 95, 0.8),
                "{rate:0.02,assets:[{name:'A',spot:80,dividendYield:0.01}]}",
                "{type:'HESTON',v0:%s,kappa:1.15,theta:%s,sigma:0.39,rho:-0.64}".formatted(level, level));

        assertAgrees(
                valued(price, "spotShift:-0.2,volatilityShift:0.1,rateShift:-0.01,daysForward:73")
                        .presentValue(),
                truth,
                1e-5);
    }

    @Test
    void observationsThatTimeCrossesFixAtTheShiftedSpot() {
        String later = SWAP.replace("-0.1,0.1,0.2,0.4", "-0.4,-0.2,-0.1,0.1").replace("0.6}", "0.3}");
        String market =
                "{rate:0.03,assets:[{name:'A',spot:90,dividendYield:0.01,fixings:[{fixingYears:-0.2,price:90},{fixingYears:-0.1,price:90}]}]}";

        for (String method : List.of(AUTO, GreeksFixtures.simulated(8192))) {
            assertAgrees(
                    valued(price(SWAP, MARKET, HESTON, method), "spotShift:-0.1,daysForward:109.5")
                            .presentValue(),
                    value(later, market, HESTON),
                    1);
        }
    }

    @Test
    void aPaymentCountsOnItsDayAndIsCashAfterIt() {
        PricedTrade price = price(SWAP, MARKET, HESTON, AUTO);
        double payment = 1e4 * (2 * Math.pow(Math.log(110 / 95.0), 2) - 0.04);
        ScenarioOutcome.ScenarioValue due = valued(price, "spotShift:0.1,daysForward:219");
        ScenarioOutcome.ScenarioValue paid = valued(price, "spotShift:0.1,daysForward:220");

        assertThat(due.presentValue().value()).isCloseTo(payment, within(1e-9));
        assertThat(due.cashPaid()).isZero();
        assertThat(paid.presentValue().value()).isZero();
        assertThat(paid.cashPaid()).isCloseTo(payment, within(1e-9));
        assertThat(paid.change()).isCloseTo(payment - price.presentValue().value(), within(1e-9));
    }

    @Test
    void anImpossibleMoveFailsAloneAndNoMoveChangesNothing() {
        String contract = GreeksFixtures.range("type:'EVEREST'", 1, 1);
        String model = GreeksFixtures.basket(BLACK_SCHOLES, BLACK_SCHOLES, ",correlation:[[1,0.8],[0.8,1]]");
        PricedTrade price =
                price(contract, GreeksFixtures.market(0.03, 100, 100), model, GreeksFixtures.simulated(4096));
        List<ScenarioOutcome> results = scenarios(
                price,
                "correlationShift:0.3",
                "volatilityShift:-0.3",
                "spotShift:0",
                "spotShift:-0.1,correlationShift:0.3,assets:['B']");

        assertThat(((ScenarioOutcome.ScenarioFailure) results.get(0)).failure().pointer())
                .isEqualTo("/scenarios/0/correlationShift");
        assertThat(((ScenarioOutcome.ScenarioFailure) results.get(1)).failure().pointer())
                .isEqualTo("/scenarios/1/volatilityShift");
        assertThat(((ScenarioOutcome.ScenarioValue) results.get(2)).change()).isZero();
        assertThat(((ScenarioOutcome.ScenarioValue) results.get(3))
                        .presentValue()
                        .value())
                .isCloseTo(
                        price(contract, GreeksFixtures.market(0.03, 100, 90), model, GreeksFixtures.simulated(4096))
                                .presentValue()
                                .value(),
                        within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {type:'HESTON',v0:%s,kappa:2,theta:%s,sigma:0.5,rho:-0.7}       | 0     | theta of A
            {type:'THREE_HALVES',v0:%s,kappa:20,theta:%s,sigma:4,rho:-0.7}  | 0     | theta of A
            {type:'LOG_OU',v0:%s,kappa:0.1,theta:%s,sigma:1,rho:-0.7}       | 1e-12 | theta of A
            {type:'BERGOMI',kappa:1,sigma:1,rho:-0.7,\
            forwardVariances:[{endYears:0.5,variance:%s},{endYears:1,variance:%s}]} | 0 | forwardVariances/1/variance of A
            """)
    void aLevelThatAloneWouldFallBelowZeroStopsThere(String model, double floor, String named) {
        String swap = Trades.onVariance("SWAP", 0, Trades.continuous(0, 1));
        PricedTrade price = price(swap, MARKET, model.formatted(0.09, 0.0004), AUTO);

        ScenarioOutcome.ScenarioValue floored = valued(price, "volatilityShift:-0.1");

        assertAgrees(floored.presentValue(), value(swap, MARKET, model.formatted(0.04, floor)), 1e-8);
        assertThat(floored.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("SHIFT_FLOORED");
            assertThat(warning.message())
                    .startsWith("/scenarios/0/volatilityShift")
                    .contains(named);
        });
        assertThat(valued(price, "volatilityShift:-0.01").warnings()).isEmpty();
        assertThat(scenarios(price, "volatilityShift:-0.31"))
                .singleElement()
                .isInstanceOf(ScenarioOutcome.ScenarioFailure.class);
        assertThatThrownBy(() -> MarketAndModel.of(price.trade()).volatilityShifted("A", -0.1))
                .as("a Greek's bump")
                .isInstanceOf(InvalidInput.class);
    }

    @Test
    void eachMarginalOfABasketMustKeepALevel() {
        String heston = "{type:'HESTON',v0:0.16,kappa:2,theta:0.0004,sigma:0.5,rho:-0.7}";
        PricedTrade price = price(
                GreeksFixtures.range("type:'EVEREST'", 1, 1),
                GreeksFixtures.market(0.03, 100, 100),
                GreeksFixtures.basket(BLACK_SCHOLES, heston, ",correlation:[[1,0.5],[0.5,1]]"),
                GreeksFixtures.simulated(4096));

        assertThat(valued(price, "volatilityShift:-0.1").warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("theta of B"));
        assertThat(valued(price, "volatilityShift:-0.1,assets:['A']").warnings())
                .isEmpty();
        assertThat(scenarios(price, "volatilityShift:-0.3"))
                .singleElement()
                .isInstanceOf(ScenarioOutcome.ScenarioFailure.class);
    }

    @Test
    void quotesThatAloneWouldFallBelowZeroStopThere() {
        String surface = "{type:'IMPLIED_SURFACE'}";
        String market = QuotedMarkets.market(
                0, 0, QuotedMarkets.strikes(70, 130, 10), (strike, years) -> 0.9 - 0.006 * strike, 1);
        PricedTrade put = price(QuotedMarkets.european("PUT", 90, 1), market, surface, AUTO);
        PricedTrade call = price(QuotedMarkets.european("CALL", 130, 1), market, surface, AUTO);

        ScenarioOutcome.ScenarioValue floored = valued(put, "volatilityShift:-0.2");

        assertThat(floored.presentValue().value()).isCloseTo(Black.price(OptionType.PUT, 100, 90, 0.16), within(1e-7));
        assertThat(floored.warnings().get(0).message()).contains("2 of the 7 quotes of A");
        assertThat(valued(call, "volatilityShift:-0.2").presentValue().value()).isZero();
        assertThat(((ScenarioOutcome.ScenarioFailure)
                                scenarios(put, "volatilityShift:-0.5").get(0))
                        .failure()
                        .pointer())
                .isEqualTo("/scenarios/0/volatilityShift");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1})
    void aWholeExpiryMayStopAtZero(double years) {
        String market = QuotedMarkets.market(
                0, 0, QuotedMarkets.strikes(40, 250, 10), (strike, expiry) -> expiry < 1 ? 0.1 : 0.4, 0.25, 1);
        String swap = Trades.onVariance("SWAP", 0, Trades.continuous(0, years));

        ScenarioOutcome.ScenarioValue floored =
                valued(price(swap, market, "{type:'IMPLIED_SURFACE'}", AUTO), "volatilityShift:-0.2");

        assertThat(floored.presentValue().value()).isCloseTo(years < 1 ? 0 : 0.04, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {type:'HULL_WHITE',v0:0.04,mu:0.1,sigma:1,rho:-0.7}           | true
            {type:'LOG_OU',v0:0.04,kappa:2,theta:0.09,sigma:1,rho:-0.7}   | true
            {type:'SABR',alpha:0.2,beta:1,nu:0.5,rho:-0.7}                | true
            {type:'SABR',alpha:2,beta:0.5,nu:0.5,rho:-0.7}                | false
            """)
    void aSpotShiftKeepsThePathsUnlessVolatilityDependsOnTheSpot(String model, boolean kept) {
        Function<MarketState, Simulable> paths = state -> Pricing.read(model, ModelSpec.class)
                .dynamics(List.of(state.underlying("A", "")))
                .find(Simulable.class)
                .orElseThrow();
        MarketState market = Pricing.market(MARKET);

        assertThat(paths.apply(market.spotScaled("A"::equals, 0.9)).equals(paths.apply(market)))
                .isEqualTo(kept);
    }

    /** Problems share a simulation's paths exactly where their dynamics are equal. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {type:'BLACK_SCHOLES',volatility:0.2}                          | STICKY_STRIKE    | true
            {type:'HESTON',v0:0.04,kappa:2,theta:0.04,sigma:0.5,rho:-0.7}  | STICKY_STRIKE    | true
            {type:'LOCAL_VOLATILITY'}                                      | STICKY_MONEYNESS | true
            {type:'LOCAL_VOLATILITY'}                                      | STICKY_STRIKE    | false
            {type:'LOCAL_STOCHASTIC',stochastic:{type:'HESTON',v0:0.04,kappa:2,theta:0.04,sigma:0.5,rho:-0.7}} | STICKY_MONEYNESS | true
            """)
    void aSpotShiftKeepsThePathsUnlessTheSmileStaysBehind(String marginal, SmileDynamics dynamics, boolean kept) {
        MarketState market = Pricing.market(GreeksFixtures.market(0.03, 100, 100)
                        .replace("spot:", "quotes:[{expiryYears:1,strike:100,impliedVolatility:0.2}],spot:"))
                .with(dynamics);
        ModelSpec basket = Pricing.read(
                GreeksFixtures.basket(marginal, marginal, ",correlation:[[1,0.5],[0.5,1]]"), ModelSpec.class);
        Function<MarketState, Simulable> paths =
                state -> basket.dynamics(List.of(state.underlying("A", ""), state.underlying("B", "")))
                        .find(Simulable.class)
                        .orElseThrow();

        assertThat(paths.apply(market.spotScaled("A"::equals, 0.9)).equals(paths.apply(market)))
                .isEqualTo(kept);
        assertThat(paths.apply(market.quotesShifted("A"::equals, QuoteShift.parallel(0.01)))
                        .equals(paths.apply(market)))
                .isEqualTo(!basket.readsQuotesOf("A"));
    }
}
