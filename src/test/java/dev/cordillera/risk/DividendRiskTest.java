package dev.cordillera.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.Trade;
import dev.cordillera.facade.fits.FitInputs;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.market.Market;
import dev.cordillera.market.Quote;
import dev.cordillera.math.Execution;
import dev.cordillera.math.Normal;
import dev.cordillera.model.BlackScholes;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import dev.cordillera.support.DividendStock;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Greeks, scenarios and fits of a stock with cash dividends. */
class DividendRiskTest {
    private static final DividendStock STOCK = DividendStock.HEAVY;
    private static final String QUOTES = STOCK.quotes((k, years) -> 0.3 - 0.08 * Math.tanh(2 * k), 0.3, 0.6, 1);
    private static final String MARKET = STOCK.market(QUOTES);
    private static final String SURFACE = "{type:'IMPLIED_SURFACE'}";
    private static final String PUT = QuotedMarkets.european("PUT", 80, 1);

    private static double greek(String contract, String model, String name) {
        return FacadeRequests.answer(contract, MARKET, model, "greeks:['" + name + "']").greeks().stream()
                .mapToDouble(Greek::value)
                .sum();
    }

    /** The market with every quoted volatility raised, as a caller would write it. */
    private static String shifted(double shift) {
        return Pattern.compile("(?<=impliedVolatility:)[^}]+")
                .matcher(MARKET)
                .replaceAll(found -> Double.toString(Double.parseDouble(found.group()) + shift));
    }

    @Test
    void aEuropeansGreeksKeepItsQuotedVolatility() {
        PricedTrade put = Pricing.price(PUT, MARKET, SURFACE, Pricing.AUTO);
        double volatility = put.analytics().impliedVolatility();
        double forward = STOCK.forward(1);
        double discount = Math.exp(-DividendStock.RATE);
        double d1 = Math.log(forward / 80) / volatility + volatility / 2;
        double forwardPerSpot = Math.exp(0.035) * 0.97 * 0.96;

        assertThat(put.presentValue().value())
                .isCloseTo(discount * (FacadeRequests.blackCall(forward, 80, volatility) - forward + 80), within(1e-9));
        assertThat(greek(PUT, SURFACE, "DELTA")).isCloseTo(-discount * Normal.cdf(-d1) * forwardPerSpot, within(1e-6));
        assertThat(greek(PUT, SURFACE, "VEGA")).isCloseTo(discount * forward * Normal.density(d1), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SURFACE,
                "{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}",
                "{type:'FIT_TO_QUOTES',family:'HESTON',fixedParameters:{kappa:2}}"
            })
    void quoteVegasSumToAShiftOfTheQuotedVolatilities(String model) {
        double step = 1e-3;
        double refitted = (FacadeRequests.answer(PUT, shifted(step), model, "").presentValue()
                        - FacadeRequests.answer(PUT, shifted(-step), model, "").presentValue())
                / (2 * step);

        assertThat(greek(PUT, model, "QUOTE_VEGA")).isCloseTo(refitted, within(2e-3 * refitted));
    }

    @Test
    void aFitFindsTheMartingalesVolatilityAndReportsTheQuotesAsGiven() {
        Market market = Pricing.read(STOCK.market(STOCK.quotes((k, years) -> 0.3, 0.3, 1)), Market.class);
        Calibration fitted = FitInputs.of(
                        market,
                        market.assets().get(0),
                        Pricing.read("{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}", FitToQuotes.class))
                .fit("id", Execution.SERIAL)
                .calibration();

        assertThat(((BlackScholes) fitted.model()).volatility()).isCloseTo(0.3, within(1e-8));
        assertThat(fitted.fit().quotes()).hasSize(42).allSatisfy(row -> {
            Quote given = market.assets().get(0).quotes().get(row.index());
            assertThat(row.strike()).isEqualTo(given.strike());
            assertThat(row.marketVolatility()).isCloseTo(given.impliedVolatility(), within(1e-10));
            assertThat(row.modelVolatility()).isCloseTo(given.impliedVolatility(), within(1e-7));
        });
    }

    @Test
    void aRollPastAnExDateLowersTheSpot() {
        String market =
                "{rate:0,assets:[{name:'A',spot:100,dividends:[{exYears:0.1,amount:5,proportion:0.02},{exYears:2,amount:10}]}]}";
        String after = "{rate:0,assets:[{name:'A',spot:93,dividends:[{exYears:1.8,amount:10}]}]}";
        PricedTrade put = Pricing.price(PUT, market, Pricing.HESTON, Pricing.AUTO);

        assertThat(FacadeRequests.scenario(put, "daysForward:73").presentValue().value())
                .isCloseTo(Pricing.value(QuotedMarkets.european("PUT", 80, 0.8), after, Pricing.HESTON), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type:'CONTINUOUS',endYears:1}", "{type:'UNIFORM',endYears:1,periods:20}"})
    void aFallThatIsRolledPastCountsOnlyIfItIsNotAddedBack(String schedule) {
        String market = "{rate:0,assets:[{name:'A',spot:100,dividends:[{exYears:0.1,amount:5,proportion:0.02}]}]}";
        for (boolean adjusted : List.of(true, false)) {
            PricedTrade swap = Pricing.price(
                    "{type:'VARIANCE_SWAP',varianceStrike:0,varianceNotional:1e-4,adjustForDividends:%s,schedule:%s}"
                            .formatted(adjusted, schedule),
                    market,
                    "{type:'BLACK_SCHOLES',volatility:0}",
                    Pricing.AUTO);
            double variance = adjusted ? 0 : Math.pow(Math.log(0.93), 2);

            assertThat(swap.presentValue().value()).isCloseTo(variance, within(1e-12));
            assertThat(FacadeRequests.scenario(swap, "daysForward:73")
                            .presentValue()
                            .value())
                    .isCloseTo(variance, within(1e-12));
        }
    }

    @Test
    void aRollPastAFallOutOfACorridorKeepsTheTimeBeforeIt() {
        String market = "{rate:0,assets:[{name:'A',spot:100,dividends:[{exYears:0.1,amount:6}]}]}";
        String swap =
                "{type:'VARIANCE_SWAP',varianceStrike:0.04,varianceNotional:1e-4,%s,schedule:{type:'CONTINUOUS',endYears:0.5}}";
        Function<String, Double> paid = weight -> FacadeRequests.scenario(
                        Pricing.price(swap.formatted(weight), market, Pricing.BLACK_SCHOLES, FacadeRequests.paths(512)),
                        "daysForward:200")
                .cashPaid();
        double fall = Math.pow(Math.log(0.94), 2) / 0.5;

        assertThat(paid.apply("corridor:{lower:95,conditional:true}"))
                .isCloseTo(fall - 0.04 * 0.1 / 0.5, within(1e-12));
        assertThat(paid.apply("gammaWeighted:true")).isCloseTo(0.94 * fall - 0.04, within(1e-12));
    }

    @Test
    void aStoredFitIsRefusedUnderOtherCashDividends() {
        FitToQuotes request = new FitToQuotes("BLACK_SCHOLES", null, null, null);
        Market market = Pricing.read(MARKET, Market.class);
        StoredFit fit = FitInputs.of(market, market.assets().get(0), request).fit("id", Execution.SERIAL);
        FitSource stored = new FitSource() {
            @Override
            public FitLookup get(String id, Function<Execution, StoredFit> work, Execution execution) {
                return FitSource.UNCACHED.get(id, work, execution);
            }

            @Override
            public StoredFit find(String id, String pointer) {
                return fit;
            }
        };
        Function<String, Double> value = each -> new PricingFacade(Pricing.ENGINE, stored, () -> done -> {})
                .price(
                        Pricing.read(
                                "{contract:" + PUT + ",model:{type:'CALIBRATED',calibrationId:'" + "0".repeat(64)
                                        + "'}}",
                                Trade.class),
                        PreparedMarket.of(Pricing.read(each, Market.class)),
                        Execution.SERIAL)
                .result()
                .presentValue();

        assertThat(value.apply(MARKET.replace("spot:100", "spot:101"))).isLessThan(value.apply(MARKET));
        assertThat(FacadeRequests.refusal(
                        "/model/calibrationId", () -> value.apply(MARKET.replace("amount:30.0", "amount:10"))))
                .contains("other cash dividends");
    }

    @Test
    void anEverestsDeltaIsThatOfRepricing() {
        String everest =
                "{type:'EVEREST',notional:100,initialLevels:[{asset:'A',level:100},{asset:'B',level:100}],schedule:{type:'UNIFORM',startYears:-0.1,endYears:1,periods:1}}";
        String market = STOCK.market("},{name:'B',spot:100");
        String model =
                "{type:'BASKET',marginals:[{asset:'A',model:%1$s},{asset:'B',model:%1$s}],correlation:[[1,0.5],[0.5,1]]}"
                        .formatted(Pricing.BLACK_SCHOLES);
        String method = "{type:'MONTE_CARLO',paths:65536}";
        DoubleUnaryOperator value =
                spot -> Pricing.price(everest, market.replaceFirst("spot:100", "spot:" + spot), model, method)
                        .presentValue()
                        .value();

        assertThat(FacadeRequests.answer(everest, market, model, "greeks:['DELTA'],method:" + method)
                        .greeks()
                        .get(0)
                        .value())
                .isCloseTo(value.applyAsDouble(100.5) - value.applyAsDouble(99.5), within(1e-3));
    }

    @Test
    void aCrashBelowTheValueOfTheDividendsFailsThatScenarioAlone() {
        PricedTrade put = Pricing.price(PUT, MARKET, Pricing.HESTON, Pricing.AUTO);

        assertThat(FacadeRequests.scenarios(put, "spotShift:-0.7", "spotShift:-0.5"))
                .hasExactlyElementsOfTypes(ScenarioOutcome.ScenarioFailure.class, ScenarioOutcome.ScenarioValue.class);
    }

    @Test
    void whatCashDividendsWouldMakeWrongIsRefused() {
        String dividends = "/market/assets/0/dividends";
        FacadeRequests.refusal(
                dividends,
                () -> Pricing.value(
                        "{type:'VIX_FUTURE',strike:20,expiryYears:0.25,notional:1}", MARKET, Pricing.HESTON));
        FacadeRequests.refusal(
                dividends,
                () -> Pricing.value(
                        "{type:'VARIANCE_OPTION',optionType:'CALL',volatilityStrike:0.2,vegaNotional:1,exerciseYears:0.5,schedule:{type:'CONTINUOUS',startYears:0.5,endYears:1}}",
                        MARKET,
                        Pricing.HESTON));
        FacadeRequests.refusal("/greeks/0", () -> greek(PUT, Pricing.HESTON, "FAIR_VEGA"));
        FacadeRequests.refusal(
                "/market/assets/0/varianceSwapQuotes",
                () -> Pricing.value(
                        PUT,
                        STOCK.market(QUOTES + ",varianceSwapQuotes:[{expiryYears:1,volatilityStrike:0.2}]"),
                        SURFACE));
        assertThat(
                        FacadeRequests.refusal(
                                "/greekEstimator",
                                () -> FacadeRequests.answer(
                                        PUT,
                                        MARKET,
                                        "{type:'VARIANCE_GAMMA',sigma:0.2,nu:0.2,theta:-0.1}",
                                        "method:{type:'MONTE_CARLO',paths:1024},greeks:['RHO'],greekEstimator:'LIKELIHOOD_RATIO'")))
                .contains("cash dividends");
    }
}
