package dev.cordillera.model.quanto;

import static dev.cordillera.support.FacadeRequests.blackCall;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Trades.continuous;
import static dev.cordillera.support.Trades.onVariance;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.vanilla;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.Black;
import dev.cordillera.market.Market;
import dev.cordillera.market.OptionType;
import dev.cordillera.model.quanto.ForeignMeasureSimulator.ReferenceAsset;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.CashFlow;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.DividendStock;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Quanto prices against closed forms, and against a simulation of the exchange rate itself. */
class QuantoTest {
    private static final double FX_VOLATILITY = 0.25;
    private static final double FX_CORRELATION = 0.6;
    private static final double DRIFT = -FX_VOLATILITY * FX_CORRELATION;
    private static final double STEP = ForeignMeasureSimulator.STEP;

    private static final String NO_RATES = "{rate:0,assets:[{name:'A',spot:100}]}";
    private static final String PATHS = "{type:'MONTE_CARLO',paths:16384}";
    private static final String CALL = vanilla("CALL", 1, 0, 1);
    private static final String CLIQUET =
            "{type:'CLIQUET',notional:1,localFloor:-0.04,localCap:0.04,globalFloor:0,schedule:" + uniform(0, 1, 12)
                    + "}";

    private static double hestonStep(double v, double dw) {
        return v + 1.15 * (0.0348 - Math.max(v, 0)) * STEP + 0.39 * Math.sqrt(Math.max(v, 0)) * dw;
    }

    /** The market with A in euros, whose rate is the dollar's. */
    private static String inEuros(String market, double fxCorrelation) {
        double rate = Objects.requireNonNull(Pricing.read(market, Market.class).rate());
        return with(
                        market,
                        "currency:'USD',currencies:[{currency:'EUR',rate:" + rate + ",fxRate:1.1,fxVolatility:"
                                + FX_VOLATILITY + "}]")
                .replace("name:'A'", "name:'A',currency:'EUR',fxCorrelation:" + fxCorrelation);
    }

    private static PricedTrade quanto(String contract, String market, String model, String method) {
        return Pricing.price(with(contract, "currency:'USD'"), inEuros(market, FX_CORRELATION), model, method);
    }

    @ParameterizedTest
    @ValueSource(strings = {AUTO, PATHS, "{type:'MONTE_CARLO',paths:65536,controlVariates:false}"})
    void underBlackScholesTheDriftScalesThePureForwardAndLeavesTheFloor(String method) {
        DividendStock stock = DividendStock.HEAVY;
        double pureForward = (stock.forward(1) - stock.floor(1)) * Math.exp(DRIFT * 0.25);
        double truth = Math.exp(-DividendStock.RATE) * blackCall(pureForward, 90 - stock.floor(1), 0.25) / 100;

        Estimate price = quanto(vanilla("CALL", 0.9, 0, 1), stock.market(""), BLACK_SCHOLES, method)
                .presentValue();

        assertAgrees(price, truth, method.equals(AUTO) ? 1e-12 : 2e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {AUTO, PATHS})
    void theDriftAccruesInTradingTime(String method) {
        // From a Friday to the Tuesday week after, with seven open days.
        String market =
                with(NO_RATES, "valuationDate:'2026-03-06',tradingTime:{calendar:'WEEKDAYS',closedDayWeight:0}");
        String call = "{type:'EUROPEAN',optionType:'CALL',strike:100,notional:1,expiryDate:'2026-03-17'}";
        double years = 7.0 / 252;

        assertAgrees(
                quanto(call, market, BLACK_SCHOLES, method).presentValue(),
                blackCall(100 * Math.exp(DRIFT * 0.25 * years), 100, 0.25 * Math.sqrt(years)),
                1e-4);
    }

    static Stream<Arguments> modelsOfKnownVolatility() {
        double gammaVolatility = Math.sqrt(0.18 * 0.18 + 0.15 * 0.15 * 0.25);
        return Stream.of(
                Arguments.of(BLACK_SCHOLES, 0.25),
                Arguments.of(
                        "{type:'MERTON',volatility:0.17,jumpIntensity:0.6,jumpMean:-0.12,jumpVolatility:0.1}", 0.17),
                Arguments.of("{type:'VARIANCE_GAMMA',sigma:0.18,nu:0.25,theta:-0.15}", gammaVolatility),
                Arguments.of("{type:'VG_SATO',sigma:0.18,nu:0.25,theta:-0.15,gamma:0.5}", gammaVolatility));
    }

    /** The truth is the transform's. The trades are a third of the way through a period, and the asset is up 3% in it. */
    @ParameterizedTest
    @MethodSource("modelsOfKnownVolatility")
    void aKnownVolatilityMakesTheDriftADividendYield(String model, double volatility) {
        String market =
                "{rate:0.03,assets:[{name:'A',spot:103,dividendYield:%s,fixings:[{fixingYears:-0.05,price:100}]}]}";
        String schedule = uniform(-0.05, 0.85, 6);
        for (String contract : List.of(
                CALL,
                vanilla("PUT", 0.95, 0.25, 1),
                CLIQUET.replace(uniform(0, 1, 12), schedule),
                onVariance("SWAP", 0.04, schedule),
                onVariance("CALL", 0.04, schedule))) {
            double truth = Pricing.value(contract, market.formatted(0.01 - DRIFT * volatility), model);

            assertAgrees(quanto(contract, market.formatted(0.01), model, AUTO).presentValue(), truth, 1e-4);
        }
    }

    /** At the age t its variance is {@code t^(2 gamma)} times a year's, so with gamma 1 its volatility is {@code sqrt(2 t)} times that. */
    @Test
    void aSatoProcessDriftsWithItsVolatilityAtEachAge() {
        String model = "{type:'VG_SATO',sigma:0.2,nu:0.25,theta:0,gamma:1}";

        assertAgrees(
                quanto(vanilla("CALL", 0, 0, 0.5), NO_RATES, model, PATHS).presentValue(),
                Math.exp(DRIFT * 0.2 / 3),
                1e-5);
    }

    /** With normal prices the drift is the constant {@code DRIFT * 18}, where a lognormal volatility of 18% gives 3e-4 more for this put. */
    @ParameterizedTest
    @ValueSource(strings = {"{type:'LOCAL_VOLATILITY'}", "{type:'SABR',alpha:18,beta:0,nu:0,rho:0}"})
    void underNormalPricesTheDriftFollowsTheLocalVolatility(String model) {
        String market = QuotedMarkets.market(
                0,
                0,
                QuotedMarkets.strikes(35, 160, 2.5),
                (strike, years) -> {
                    OptionType side = strike < 100 ? OptionType.PUT : OptionType.CALL;
                    double price = bachelier(-Math.abs(strike - 100), 18 * Math.sqrt(years));
                    return Black.impliedDeviation(side, 100, strike, price).orElseThrow() / Math.sqrt(years);
                },
                0.25,
                0.5,
                0.75,
                1);

        Estimate put = quanto(vanilla("PUT", 0.85, 0, 1), market, model, PATHS).presentValue();

        assertAgrees(put, bachelier(85 - (100 + DRIFT * 18), 18) / 100, 4e-5);
    }

    private static double bachelier(double intrinsic, double deviation) {
        double d = intrinsic / deviation;
        return intrinsic * Erf.erfc(-d / Math.sqrt(2)) / 2 + deviation * Math.exp(-d * d / 2) / Math.sqrt(2 * Math.PI);
    }

    /** Each factor gains a known mean, so each forward variance gains a known factor. */
    @Test
    void aTwoFactorBergomiVarianceSwapHasAClosedForm() {
        String model =
                "{type:'BERGOMI_TWO_FACTOR',forwardVariances:[{endYears:1,variance:0.04}],nu:1.2,theta:0.25,k1:5,k2:0.3,"
                        + "rho12:0.2,rhoSpot1:-0.75,rhoSpot2:-0.5}";
        double weight = 2 * 1.2 / Math.sqrt(0.75 * 0.75 + 0.25 * 0.25 + 2 * 0.2 * 0.75 * 0.25);
        double truth = IntStream.range(0, 2000)
                .mapToDouble(i -> (i + 0.5) / 2000)
                .map(t -> 0.75 * 0.75 * Math.expm1(-5 * t) / 5 + 0.25 * 0.5 * Math.expm1(-0.3 * t) / 0.3)
                .map(factors -> 0.04 * Math.exp(weight * DRIFT * factors))
                .average()
                .orElseThrow();

        PricedTrade swap = quanto(onVariance("SWAP", 0.04, continuous(0, 1)), NO_RATES, model, PATHS);

        assertAgrees(swap.presentValue(), truth - 0.04, 1e-5);
        assertThat(swap.analytics().fairStrike()).isCloseTo(Math.sqrt(truth), within(1e-4));
    }

    static Stream<Arguments> stochasticVariances() {
        return Stream.of(
                Arguments.of(HESTON, new ReferenceAsset(FX_CORRELATION, 0.0348, -0.64, QuantoTest::hestonStep)),
                Arguments.of(
                        "{type:'LOCAL_STOCHASTIC',stochastic:" + HESTON + "}",
                        new ReferenceAsset(FX_CORRELATION, 0.0348, -0.64, QuantoTest::hestonStep)),
                Arguments.of(
                        "{type:'LOG_OU',v0:0.04,kappa:1.8,theta:0.05,sigma:1.5,rho:-0.8}",
                        new ReferenceAsset(
                                FX_CORRELATION,
                                0.04,
                                -0.8,
                                (v, dw) -> v * Math.exp(1.8 * Math.log(0.05 / v) * STEP + 1.5 * dw))),
                Arguments.of(
                        "{type:'THREE_HALVES',v0:0.05,kappa:20,theta:0.08,sigma:5,rho:-0.8}",
                        new ReferenceAsset(
                                FX_CORRELATION,
                                0.05,
                                -0.8,
                                (v, dw) -> v * Math.exp((20 * (0.08 - v) - 12.5 * v) * STEP + 5 * Math.sqrt(v) * dw))));
    }

    /** The surface is Heston's own, so LOCAL_STOCHASTIC has a leverage of 1 on it. */
    @ParameterizedTest
    @MethodSource("stochasticVariances")
    void stochasticVolatilityAgreesWithASimulatedExchangeRate(String model, ReferenceAsset asset) {
        String market = QuotedMarkets.wide(HESTON, 15, 0.1, 0.25, 0.5, 1)
                .replace("rate:0.03", "rate:0")
                .replace("dividendYield:0.01", "dividendYield:-0.02");
        double carry = 0.02 / 12;
        List<SummaryStatistics> gains = new ForeignMeasureSimulator(FX_VOLATILITY, 0, List.of(asset))
                .quantoGains(List.of(
                        r -> Math.max(Math.expm1(Arrays.stream(r[0]).sum() + 12 * carry), 0),
                        r -> Math.max(
                                Arrays.stream(r[0])
                                        .map(x -> Math.min(Math.max(Math.expm1(x + carry), -0.04), 0.04))
                                        .sum(),
                                0),
                        r -> Arrays.stream(r[0])
                                        .map(x -> (x + carry) * (x + carry))
                                        .sum()
                                - 0.04));
        List<String> contracts = List.of(CALL, CLIQUET, onVariance("SWAP", 0.04, uniform(0, 1, 12)));

        for (int i = 0; i < contracts.size(); i++) {
            assertGains(
                    quanto(contracts.get(i), market, model, PATHS).presentValue(),
                    Pricing.price(contracts.get(i), market, model, PATHS).presentValue(),
                    gains.get(i));
        }
    }

    @Test
    void eachAssetOfABasketTakesItsOwnDrift() {
        String market = "{rate:0,assets:[{name:'A',spot:100},{name:'B',spot:50}]}";
        String model = "{type:'BASKET',correlation:[[1,0.4],[0.4,1]],marginals:[{asset:'A',model:" + HESTON
                + "},{asset:'B',model:" + BLACK_SCHOLES + "}]}";
        String everest = "{type:'EVEREST',notional:1,schedule:" + uniform(0, 1, 1) + "}";
        String bothInEuros =
                inEuros(market, FX_CORRELATION).replace("name:'B'", "name:'B',currency:'EUR',fxCorrelation:-0.1");
        SummaryStatistics gain = new ForeignMeasureSimulator(
                        FX_VOLATILITY,
                        0.4,
                        List.of(
                                new ReferenceAsset(FX_CORRELATION, 0.0348, -0.64, QuantoTest::hestonStep),
                                new ReferenceAsset(-0.1, 0.0625, 0, (v, dw) -> v)))
                // A constant gains nothing, so taking one off only cuts the noise.
                .quantoGains(List.of(r -> Math.exp(Math.min(
                                Arrays.stream(r[0]).sum(), Arrays.stream(r[1]).sum()))
                        - 0.9))
                .get(0);

        assertGains(
                Pricing.price(with(everest, "currency:'USD'"), bothInEuros, model, PATHS)
                        .presentValue(),
                Pricing.price(everest, market, model, PATHS).presentValue(),
                gain);
    }

    /** The gain must stand well clear of the noise, or the comparison would show nothing. */
    private static void assertGains(Estimate quanto, Estimate plain, SummaryStatistics gain) {
        double error = Math.sqrt(
                gain.getVariance() / (double) gain.getN() + Math.pow(quanto.error(), 2) + Math.pow(plain.error(), 2));

        assertThat(error).isLessThan(0.06 * Math.abs(gain.getMean()));
        assertThat(quanto.value() - plain.value()).isCloseTo(gain.getMean(), within(4 * error));
    }

    @Test
    void eachCouponTakesItsOwnShareOfTheControls() {
        String coupons = with(CLIQUET, "periodsPerCoupon:6");
        String withYield = NO_RATES.replace("spot:100", "spot:100,dividendYield:" + -DRIFT * 0.25);
        PricedTrade price = quanto(coupons, NO_RATES, BLACK_SCHOLES, PATHS);
        double each = Pricing.value(coupons, withYield, BLACK_SCHOLES) / 2;

        assertAgrees(price.presentValue(), 2 * each, 2e-4);
        assertThat(price.cashFlows())
                .hasSize(2)
                .allSatisfy(flow -> assertThat(flow.presentValue())
                        .isCloseTo(each, within(4 * price.presentValue().error())));
        assertThat(price.cashFlows().stream()
                        .mapToDouble(CashFlow::presentValue)
                        .sum())
                .isCloseTo(price.presentValue().value(), within(1e-14));
    }

    @Test
    void aHeavyTailIsNotRemovedByAParityThatTheDriftVoids() {
        String model = "{type:'MERTON',volatility:0.9,jumpIntensity:0.5,jumpMean:-0.1,jumpVolatility:0.1}";
        String put = vanilla("PUT", 1, 0, 5);

        assertThat(refusal("/model", () -> quanto(vanilla("CALL", 1, 0, 5), NO_RATES, model, AUTO)))
                .contains("a put can be priced");
        assertAgrees(
                quanto(put, NO_RATES, model, AUTO).presentValue(),
                Pricing.value(put, NO_RATES.replace("spot:100", "spot:100,dividendYield:" + -DRIFT * 0.9), model),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type:'FFT'}",
                "{type:'CLOSED_FORM'}",
                "{type:'MONTE_CARLO',conditioning:'NORMAL'}",
                "{type:'MONTE_CARLO',sampling:'STRATIFIED'}"
            })
    void methodsThatWouldLeaveOutTheDriftDecline(String method) {
        assertThat(refusal(
                        "/method", () -> quanto(onVariance("CALL", 0.04, uniform(0, 1, 12)), NO_RATES, HESTON, method)))
                .contains("quanto", "would work: MONTE_CARLO");
    }
}
