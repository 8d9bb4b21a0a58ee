package dev.cordillera.facade;

import static dev.cordillera.support.FacadeRequests.answer;
import static dev.cordillera.support.FacadeRequests.blackCall;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Trades.onVariance;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.BatchTotalsAccumulator;
import dev.cordillera.facade.book.Totals;
import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Market;
import dev.cordillera.math.Execution;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.portfolio.PortfolioStrike;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.scenario.Scenario;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which currency a trade pays in, what that does to its price and Greeks, and how a book adds up. */
class CurrenciesTest {
    private static final String MARKET = """
            {currency:'USD',rate:0.05,currencies:[{currency:'EUR',rate:0.02,fxRate:1.1,fxVolatility:0.1},{currency:'JPY',rate:0,fxRate:0.007}],
             assets:[{name:'A',spot:100,dividendYield:0.01,currency:'EUR',fxCorrelation:0.3},{name:'B',spot:100,dividendYield:0.01},
                     {name:'C',spot:100,currency:'EUR'},{name:'D',spot:100,currency:'JPY',fxCorrelation:0.2},{name:'E',spot:100,currency:'CHF'}]}""";
    private static final String EURO_MARKET = "{rate:0.02,assets:[{name:'A',spot:100,dividendYield:0.01}]}";
    private static final String ALL_FX = "greeks:['FX_DELTA','FX_VEGA','FX_CORRELATION','RHO']";

    private static String call(String asset, String currency) {
        return "{type:'EUROPEAN',optionType:'CALL',strike:105,expiryYears:2,notional:1,underlying:'" + asset + "'"
                + (currency.isEmpty() ? "" : ",currency:'" + currency + "'") + "}";
    }

    private static String basket(double correlation, String first, String second) {
        return "{type:'BASKET',correlation:[[1,%s],[%s,1]],marginals:[{asset:'%s',model:%s},{asset:'%s',model:%s}]}"
                .formatted(correlation, correlation, first, BLACK_SCHOLES, second, BLACK_SCHOLES);
    }

    private static String everest(String currency) {
        return "{type:'EVEREST',notional:1,currency:'" + currency + "',schedule:" + uniform(0, 1, 1) + "}";
    }

    private static double quantoCall(double fxVolatility, double fxCorrelation, double rateShift) {
        double growth = 0.02 + rateShift - 0.01 - fxCorrelation * fxVolatility * 0.25;
        return Math.exp(-2 * (0.05 + rateShift)) * blackCall(100 * Math.exp(2 * growth), 105, 0.25 * Math.sqrt(2));
    }

    private static Greek greek(@Nullable List<Greek> rows, GreekName name) {
        return Objects.requireNonNull(rows).stream()
                .filter(row -> row.name() == name)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aDomesticTradeIsNotBlockedByForeignAssetsThatItDoesNotUse() {
        PriceResult price = answer(call("B", ""), MARKET, BLACK_SCHOLES, "");

        assertThat(price.currency()).isEqualTo("USD");
        assertThat(price.presentValue())
                .isCloseTo(Math.exp(-0.1) * blackCall(100 * Math.exp(0.08), 105, 0.25 * Math.sqrt(2)), within(1e-12));
    }

    @Test
    void aSimulatedQuantosLadderQuotesNoVolatilityOnTheWrongForward() {
        String ladder = "strikeLadder:[80,120]";

        assertThat(answer(call("A", "USD"), MARKET, BLACK_SCHOLES, ladder).ladder())
                .allSatisfy(row -> assertThat(row.impliedVolatility()).isCloseTo(0.25, within(1e-9)));
        assertThat(answer(call("A", "USD"), MARKET, HESTON, ladder).ladder())
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.impliedVolatility()).isNull());
    }

    @Test
    void aProbeWhoseNoiseFinerStepsDoNotCutTakesMorePaths() {
        PriceResult price = answer(
                "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,underlying:'A',currency:'USD',schedule:{type:'CONTINUOUS',endYears:1}}",
                MARKET.replace("fxCorrelation:0.3", "fxCorrelation:0.4"),
                "{type:'HESTON',v0:0.04,kappa:4,theta:0.06,sigma:2,rho:-0.7}",
                "method:{type:'MONTE_CARLO',seed:5}");

        assertThat(price.warnings()).isEmpty();
        assertThat(((MonteCarlo) price.method()).stepsPerYear()).isLessThan(200);
    }

    @Test
    void aMethodThatTheDriftVoidsSaysSo() {
        for (String method : List.of("'EXPANSION'", "'EXPANSION',kind:'SHORT_DATED'", "'FFT'")) {
            assertThat(refusal(
                            "/method", () -> answer(call("A", "USD"), MARKET, HESTON, "method:{type:" + method + "}")))
                    .contains("quanto drift");
        }
    }

    @Test
    void anIdleFxCorrelationAndPenceAtThePoundsRateWarn() {
        String idle = MARKET.replace("name:'B',", "name:'B',currency:'USD',fxCorrelation:0.5,");
        String pence = MARKET.replace("{currency:'JPY',rate", "{currency:'GBP',rate")
                .replace("currency:'JPY'", "currency:'GBp'");

        assertThat(answer(call("B", ""), idle, BLACK_SCHOLES, "").warnings())
                .singleElement()
                .asString()
                .contains("fxCorrelation has no effect");
        assertThat(answer(call("D", "GBP"), pence, BLACK_SCHOLES, "").warnings())
                .singleElement()
                .asString()
                .contains("a hundredth of GBP");
    }

    @Test
    void aPlainForeignTradeHasThePriceFitAndRhoOfItsOwnMarket() {
        String quoted = QuotedMarkets.wide(HESTON, 7, 0.5, 2);
        String abroad = quoted.replace(
                        "rate:0.03",
                        "currency:'USD',rate:0.08,currencies:[{currency:'EUR',rateCurve:[{maturityYears:1,zeroRate:0.03}],fxRate:1.1}]")
                .replace("name:'A'", "name:'A',currency:'EUR'");
        String atHome = quoted.replace("rate:0.03", "rateCurve:[{maturityYears:1,zeroRate:0.03}]");
        String fit = "{type:'FIT_TO_QUOTES',family:'HESTON'}";

        PriceResult foreign = answer(call("A", "eur"), abroad, fit, ALL_FX);
        PriceResult domestic = answer(call("A", ""), atHome, fit, "greeks:['RHO']");

        assertThat(foreign.currency()).isEqualTo("EUR");
        assertThat(foreign.calibrationId()).isEqualTo(domestic.calibrationId());
        assertThat(foreign.presentValue()).isEqualTo(domestic.presentValue());
        assertThat(greek(foreign.greeks(), GreekName.RHO)).isEqualTo(greek(domestic.greeks(), GreekName.RHO));
        assertThat(greek(foreign.greeks(), GreekName.FX_DELTA).value()).isEqualTo(foreign.presentValue());
        assertThat(foreign.warnings()).extracting(Warning::code).containsExactly("NO_SUCH_RISK", "NO_SUCH_RISK");
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "MONTE_CARLO"})
    void aQuantosGreeksAreTheSlopesOfItsClosedForm(String method) {
        List<Greek> rows = answer(call("A", "USD"), MARKET, BLACK_SCHOLES, ALL_FX + ",method:{type:'" + method + "'}")
                .greeks();
        double h = 1e-5;

        assertThat(greek(rows, GreekName.FX_DELTA).value()).isZero();
        assertThat(greek(rows, GreekName.FX_VEGA).currency()).isEqualTo("EUR");
        assertThat(greek(rows, GreekName.FX_CORRELATION).asset()).isEqualTo("A");
        assertSlope(
                greek(rows, GreekName.FX_VEGA), (quantoCall(0.1 + h, 0.3, 0) - quantoCall(0.1 - h, 0.3, 0)) / (2 * h));
        assertSlope(
                greek(rows, GreekName.FX_CORRELATION),
                (quantoCall(0.1, 0.3 + h, 0) - quantoCall(0.1, 0.3 - h, 0)) / (2 * h));
        assertSlope(greek(rows, GreekName.RHO), (quantoCall(0.1, 0.3, h) - quantoCall(0.1, 0.3, -h)) / (2 * h));
    }

    /** The reference's own central difference is good to 1e-6. */
    private static void assertSlope(Greek row, double truth) {
        assertThat(row.errorEstimate()).isLessThan(2e-3 * Math.abs(truth));
        assertThat(row.value()).isCloseTo(truth, within(4 * row.errorEstimate() + 1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "A, '', /contract/currency, USD for a quanto",
        "A, JPY, /contract/currency, a market whose currency is JPY",
        "B, EUR, /contract/currency, a market whose currency is EUR",
        "C, USD, /market/assets/2/fxCorrelation, is a quanto",
        "D, USD, /market/currencies/1/fxVolatility, is a quanto",
        "E, USD, /market/assets/4/currency, add CHF to market.currencies",
        "E, CHF, /market/assets/4/currency, add CHF to market.currencies"
    })
    void aTradeThatLacksWhatItsCurrencyNeedsIsRefused(String asset, String currency, String pointer, String cure) {
        assertThat(refusal(pointer, () -> answer(call(asset, currency), MARKET, BLACK_SCHOLES, "")))
                .contains(cure);
    }

    @Test
    void aMarketThatLeavesItsCurrenciesInDoubtIsRefused() {
        refusal("currency", () -> Pricing.market(MARKET.replace("currency:'USD',", "")));
        refusal("currency", () -> Pricing.market(MARKET.replace("currency:'EUR',fxCorrelation", "fxCorrelation")));
        refusal("currencies/1/currency", () -> Pricing.market(MARKET.replace("'JPY'", "'eur'")));
        refusal("currencies/1/currency", () -> Pricing.market(MARKET.replace("'JPY'", "'USD'")));
    }

    @Test
    void aMixedBasketPaysOnlyTheMarketsCurrency() {
        assertThat(refusal("/contract/currency", () -> answer(everest("EUR"), MARKET, basket(0.5, "A", "B"), "")))
                .contains("B is in USD");
    }

    /** Correlations of 0.3 and -0.3 with the exchange rate leave two assets at most 0.82 with each other. */
    @Test
    void correlationsThatCannotHoldTogetherAreRefused() {
        String market = MARKET.replace("name:'C',", "name:'C',fxCorrelation:-0.3,");

        assertThat(answer(everest("USD"), market, basket(0.81, "A", "C"), "").presentValue())
                .isPositive();
        refusal("/market/assets/2/fxCorrelation", () -> answer(everest("USD"), market, basket(0.83, "A", "C"), ""));
    }

    @Test
    void aVolatilityIndexIsPricedInItsOwnCurrencyAlone() {
        String option = "{type:'VIX_OPTION',optionType:'CALL',strike:18,expiryYears:0.25,notional:1,underlying:'A'}";

        assertThat(answer(with(option, "currency:'EUR'"), MARKET, HESTON, "").presentValue())
                .isEqualTo(Pricing.value(option, EURO_MARKET, HESTON));
        assertThat(refusal("/contract/currency", () -> answer(with(option, "currency:'USD'"), MARKET, HESTON, "")))
                .contains("give EUR");
    }

    @Test
    void theLegsOfADispersionSwapPayThePackagesCurrency() {
        String leg = with(onVariance("SWAP", 0.04, uniform(0, 1, 1)), "underlying:'A'");
        String swap = "{type:'DISPERSION_SWAP',legs:[" + leg + "," + leg.replace("'A'", "'B'") + "]}";
        double foreignMean = 0.01 - 0.3 * 0.1 * 0.25 - 0.0625 / 2;
        double domesticMean = 0.04 - 0.0625 / 2;

        assertThat(answer(with(swap, "currency:'USD'"), MARKET, basket(0.5, "A", "B"), "")
                        .presentValue())
                .isCloseTo(
                        Math.exp(-0.05) * (2 * 0.0225 + foreignMean * foreignMean + domesticMean * domesticMean),
                        within(1e-14));
        refusal("/contract/legs/0/currency", () -> answer(swap, MARKET, basket(0.5, "A", "B"), ""));
    }

    @Test
    void aKnownPaymentIsDiscountedInItsOwnCurrencyAndAPaidOneIsWorthNothing() {
        String expired =
                "{type:'EUROPEAN',optionType:'CALL',strike:100,expiryYears:-0.1,finalLevel:110,notional:1,underlying:'C',currency:'%s',paymentYears:%s}";

        assertThat(answer(expired.formatted("EUR", 0.5), MARKET, HESTON, "").presentValue())
                .isCloseTo(10 * Math.exp(-0.01), within(1e-13));
        assertThat(answer(expired.formatted("USD", 0.5), MARKET, HESTON, "").presentValue())
                .isCloseTo(10 * Math.exp(-0.025), within(1e-13));
        assertThat(answer(expired.formatted("EUR", -0.05), MARKET, HESTON, "").presentValue())
                .isZero();
    }

    @Test
    void totalsAreInTheMarketsCurrency() {
        List<Trade> trades = Stream.of("USD", "EUR")
                .map(currency -> Pricing.read(
                        "{contract:%s,model:%s,greeks:['DELTA','FX_DELTA']}"
                                .formatted(call("A", currency), BLACK_SCHOLES),
                        Trade.class))
                .toList();
        BatchContext batch = BatchContext.of(
                Pricing.read(MARKET, Market.class),
                List.of(
                        Pricing.read("{name:'up',rateShift:0.01}", Scenario.class),
                        Pricing.read("{name:'paid',spotShift:0.2,daysForward:800}", Scenario.class)),
                null,
                trades);
        PricingFacade facade = new PricingFacade(Pricing.ENGINE, FitSource.UNCACHED, () -> done -> {});
        BatchTotalsAccumulator sums = new BatchTotalsAccumulator(batch, new TotalsPlan(List.of(), List.of(), null, 2));
        trades.forEach(trade -> sums.add(facade.priceInBatch(batch, 0, () -> trade, Execution.SERIAL)));
        DoubleBinaryOperator inEuros = (spot, rate) ->
                Math.exp(-2 * rate) * blackCall(spot * Math.exp(2 * (rate - 0.01)), 105, 0.25 * Math.sqrt(2));
        double quantoDelta = greek(
                        answer(call("A", "USD"), MARKET, BLACK_SCHOLES, "greeks:['DELTA']")
                                .greeks(),
                        GreekName.DELTA)
                .value();

        Totals totals = sums.totals();

        double base = quantoCall(0.1, 0.3, 0) + 1.1 * inEuros.applyAsDouble(100, 0.02);
        double up = quantoCall(0.1, 0.3, 0.01) + 1.1 * inEuros.applyAsDouble(100, 0.03);
        assertThat(totals.currency()).isEqualTo("USD");
        assertThat(totals.presentValue()).isCloseTo(base, within(1e-11));
        assertThat(totals.scenarios().get(0).presentValue()).isCloseTo(up, within(1e-11));
        assertThat(totals.scenarios().get(0).change()).isCloseTo(up - base, within(1e-11));
        assertThat(totals.scenarios().get(1).cashPaid()).isCloseTo(15 + 1.1 * 15, within(1e-11));
        assertThat(greek(totals.greeks(), GreekName.FX_DELTA).value())
                .isCloseTo(inEuros.applyAsDouble(100, 0.02), within(1e-11));
        assertThat(greek(totals.greeks(), GreekName.DELTA).value())
                .isCloseTo(
                        quantoDelta
                                + 1.1
                                        * (inEuros.applyAsDouble(100.01, 0.02) - inEuros.applyAsDouble(99.99, 0.02))
                                        / 0.02,
                        within(1e-6));
    }

    @Test
    void aPortfoliosStrikeIsThatOfTheAssetsOwnCurrency() {
        String assets =
                "[{name:'A',model:" + HESTON + "},{name:'B',model:" + HESTON + "},{name:'F',volatilityStrike:0.3}]";
        PortfolioRequest request = Pricing.read(
                "{market:" + MARKET + ",assets:" + assets + ",cashFlows:[[1,2,3],[3,1,2]]}", PortfolioRequest.class);

        List<PortfolioStrike> strikes = new PricingFacade(Pricing.ENGINE, FitSource.UNCACHED, () -> done -> {})
                .portfolioStrikes(request, new ArrayList<>(), Execution.SERIAL);

        assertThat(strikes.get(0).volatilityStrike()).isCloseTo(Math.sqrt(0.0348), within(1e-12));
    }
}
