package dev.cordillera.contract.variance;

import static dev.cordillera.support.FacadeRequests.answer;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.FacadeRequests.scenario;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.PriceResult;
import dev.cordillera.math.Normal;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.CashFlow;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.ClosedForm;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.risk.scenario.ScenarioOutcome.ScenarioValue;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardSwapOptionTest {
    private static final String WINDOW = Trades.continuous(0.4, 1);

    /** Every forward variance moves alike, with a volatility of 150%. */
    private static final String LOGNORMAL =
            "{type:'BERGOMI',forwardVariances:[{endYears:1,variance:0.04}],kappa:0,sigma:1.5,rho:-0.7}";

    private static final String DRIMUS =
            "{type:'FORWARD_VARIANCE',periodYears:0.25,forwardVariances:[{endYears:0.65,variance:0.05},{endYears:1,variance:0.07}],"
                    + "omega:3,k1:4,k2:0.25,kJump:3,theta:0.3,rho12:0.2,varianceJumpMean:%s,rhoSpot1:-0.7,rhoSpot2:-0.4,"
                    + "referenceSmile:{volatility:0.1,jumpIntensity:%s,jumpMean:-0.12,jumpVolatility:0.06}}";

    private static final String JUMPING = DRIMUS.formatted(0.25, 2.6);

    private static String option(String type, double strike, String schedule, double exercise) {
        return Trades.with(Trades.onVariance(type, strike, schedule), "exerciseYears:" + exercise);
    }

    @Test
    void itPaysOnTheExerciseDateAndIsQuotedUntilThen() {
        PriceResult result = answer(
                option("CALL", 0.05, WINDOW, 0.25),
                MARKET,
                LOGNORMAL,
                "strikeLadder:[0.02,0.09],greeks:['VARIANCE_SWAP_DELTA']");

        assertThat(result.presentValue())
                .isCloseTo(Math.exp(-0.0075) * FacadeRequests.blackCall(0.04, 0.05, 0.75), within(1e-13));
        assertThat(result.cashFlows()).extracting(CashFlow::paymentYears).containsExactly(0.25);
        assertThat(result.analytics().fairVariance()).isCloseTo(0.04, within(1e-13));
        assertThat(result.analytics().impliedVolatility()).isCloseTo(1.5, within(1e-9));
        assertThat(result.ladder())
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.impliedVolatility()).isCloseTo(1.5, within(1e-9)));
        GreeksFixtures.assertHolds(result.greeks().get(0), Normal.cdf(Math.log(0.8) / 0.75 + 0.375), 1e-5);
    }

    /** The swap is paid on its last observation, so its mean is carried back to the exercise date. */
    @ParameterizedTest
    @ValueSource(
            strings = {HESTON, LOGNORMAL, "{type:'THREE_HALVES',v0:0.04,kappa:22.84,theta:0.2,sigma:8.56,rho:-0.8}"})
    void aCallLessAPutIsTheSwapWithAllItsTerms(String model) {
        String market = "{valuationDate:'2026-01-02',rate:0.03,assets:[{name:'A',spot:100,dividendYield:0.01}]}";
        String schedule =
                "{type:'CALENDAR',startDate:'2026-04-01',endDate:'2026-04-15',frequency:'1D',calendar:'XNYS'}";
        String terms = "annualizationFactor:260,expectedReturns:10,disruptedDates:['2026-04-08']";
        Function<String, Estimate> option = type -> price(
                        Trades.with(Trades.onVariance(type, 0.03, schedule), terms + ",exerciseDate:'2026-03-30'"),
                        market,
                        model,
                        AUTO)
                .presentValue();

        double swap = value(Trades.with(Trades.onVariance("SWAP", 0.03, schedule), terms), market, model);

        Pricing.assertAgrees(
                option.apply("CALL").plus(-1, option.apply("PUT")), swap * Math.exp(0.03 * 16 / 365), 1e-7);
    }

    @Test
    void itIsWorthLessTheEarlierItIsExercisedAndLessThanTheOptionOnRealisedVariance() {
        String market = "{rate:0,assets:[{name:'A',spot:100}]}";

        assertThat(DoubleStream.concat(
                                DoubleStream.of(0, 0.1, 0.4)
                                        .map(exercise -> value(option("CALL", 0.03, WINDOW, exercise), market, HESTON)),
                                DoubleStream.of(value(Trades.onVariance("CALL", 0.03, WINDOW), market, HESTON)))
                        .boxed()
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates()
                .first()
                .satisfies(today -> assertThat(today).isCloseTo(0.0048, within(1e-14)));
    }

    @Test
    void aRollPastTheExerciseDatePaysOnTheSwapThenExpected() {
        ScenarioValue lognormal = scenario(
                price(option("CALL", 0.03, Trades.continuous(0.25, 1), 0.25), MARKET, LOGNORMAL, AUTO),
                "daysForward:200");
        ScenarioValue simulated = scenario(
                price(option("CALL", 0.03, WINDOW, 0.25), MARKET, JUMPING, "{type:'MONTE_CARLO',paths:1024}"),
                "daysForward:200");

        assertThat(lognormal.cashPaid()).isCloseTo(0.01, within(1e-13));
        assertThat(simulated.cashPaid()).isCloseTo((0.25 * 0.05 + 0.35 * 0.07) / 0.6 - 0.03, within(1e-13));
        assertThat(value(option("CALL", 0.03, Trades.uniform(-0.1, 1, 10), -0.1), MARKET, HESTON))
                .isZero();
    }

    @Test
    void onItsExerciseDateItHasNoTheta() {
        PricedTrade price = price(option("CALL", 0.03, WINDOW, 0), MARKET, HESTON, AUTO);

        assertThat(GreeksFixtures.greek(price, GreekName.THETA).value()).isZero();
    }

    @Test
    void drimussModelAgreesWithASimulationOfHisFormula() {
        double[] leads = {0.15, 0.4, 0.65};
        double[] weights = {0.25 * 0.05 / 0.6, 0.25 * 0.07 / 0.6, 0.1 * 0.07 / 0.6};
        DoubleUnaryOperator decayed = rate -> -Math.expm1(-rate * 0.25) / rate;
        double xx = decayed.applyAsDouble(8);
        double yy = decayed.applyAsDouble(0.5);
        double xy = 0.2 * decayed.applyAsDouble(4.25);
        SplittableRandom random = new SplittableRandom(5);
        SummaryStatistics puts = new SummaryStatistics();
        for (int path = 0; path < 400_000; path++) {
            double x = Math.sqrt(xx) * random.nextGaussian();
            double y = xy / xx * x + Math.sqrt(yy - xy * xy / xx) * random.nextGaussian();
            double[] terms = weights.clone();
            for (double age = random.nextExponential() / 2.6; age < 0.25; age += random.nextExponential() / 2.6) {
                double jump = 0.75 * random.nextExponential() * Math.exp(-3 * age);
                Arrays.setAll(terms, i -> terms[i] * (1 + jump * Math.exp(-3 * leads[i])));
            }
            double rate = 0;
            for (int i = 0; i < 3; i++) {
                double a = 3 * Math.exp(-4 * leads[i]);
                double b = 0.9 * Math.exp(-0.25 * leads[i]);
                double compensator = 2.6 * 0.75 * Math.exp(-3 * leads[i]) * decayed.applyAsDouble(3);
                rate += terms[i]
                        * Math.exp(a * x + b * y - (a * a * xx + b * b * yy + 2 * a * b * xy) / 2 - compensator);
            }
            puts.addValue(Math.exp(-0.0075) * Math.max(0.06 - rate, 0));
        }

        PricedTrade price =
                price(option("PUT", 0.06, WINDOW, 0.25), MARKET, JUMPING, "{type:'MONTE_CARLO',paths:65536}");

        double error = Math.hypot(price.presentValue().error(), puts.getStandardDeviation() / Math.sqrt(400_000));
        assertThat(error).isLessThan(3e-5);
        assertThat(price.presentValue().value()).isCloseTo(puts.getMean(), within(4 * error));
        assertThat(price.analytics().fairVariance())
                .isCloseTo(Arrays.stream(weights).sum(), within(1e-15));
    }

    @Test
    void withoutJumpsTheSimulationAndItsGreeksAgreeWithTheQuadrature() {
        String contract = option("CALL", 0.06, WINDOW, 0.25);
        PricedTrade exact = price(contract, MARKET, DRIMUS.formatted(0, 2.6), AUTO);
        PricedTrade simulated = price(contract, MARKET, DRIMUS.formatted(0, 2.6), "{type:'MONTE_CARLO',paths:32768}");

        assertThat(exact.method()).isEqualTo(new ClosedForm());
        Pricing.assertAgrees(simulated.presentValue(), exact.presentValue().value(), 1e-5);
        Pricing.assertAgrees(
                Estimate.deterministic(
                        simulated.ladder(List.of(0.08)).get(0).presentValue(),
                        0,
                        simulated.ladder(List.of(0.08)).get(0).errorEstimate()),
                exact.ladder(List.of(0.08)).get(0).presentValue(),
                1e-5);
        for (GreekName name : List.of(GreekName.VEGA, GreekName.THETA)) {
            double truth = GreeksFixtures.greek(exact, name).value();
            GreeksFixtures.assertHolds(GreeksFixtures.greek(simulated, name), truth, 0.02 * Math.abs(truth));
        }
    }

    /** No path's own slope shows the jumps that a higher intensity adds. */
    @Test
    void theGreekToTheIntensityCountsNewJumps() {
        String contract = option("PUT", 0.06, WINDOW, 0.25);
        String paths = "{type:'MONTE_CARLO',paths:32768}";
        Estimate slope = price(contract, MARKET, DRIMUS.formatted(0.25, 3.6), paths)
                .presentValue()
                .plus(
                        -1,
                        price(contract, MARKET, DRIMUS.formatted(0.25, 1.6), paths)
                                .presentValue())
                .times(0.5);

        Greek greek =
                GreeksFixtures.greeks(
                                price(contract, MARKET, JUMPING, paths), GreekEstimator.AUTO, GreekName.PARAMETERS)
                        .stream()
                        .filter(row -> "referenceSmile/jumpIntensity".equals(row.parameter()))
                        .findFirst()
                        .orElseThrow();

        assertThat(greek.value())
                .isCloseTo(slope.value(), within(4 * Math.hypot(slope.error(), greek.errorEstimate())));
        assertThat(greek.errorEstimate()).isLessThan(slope.value() / 8);
    }

    /** From a Thursday, a weekend holds no variance: it moves nothing before the exercise, and adds nothing to the swap. */
    @ParameterizedTest
    @ValueSource(
            strings = {HESTON, LOGNORMAL, "{type:'THREE_HALVES',v0:0.04,kappa:22.84,theta:0.2,sigma:8.56,rho:-0.8}"})
    void underTradingTimeItIsTheOptionWithItsDatesOnTheClock(String model) {
        String calendar = "{valuationDate:'2026-06-11',rate:0,assets:[{name:'A',spot:100}]}";
        String clocked = Trades.with(calendar, "tradingTime:{calendar:'WEEKDAYS',closedDayWeight:0}");
        BiFunction<Double, double[], String> contract = (exercise, years) -> Trades.with(
                option("CALL", 0.035, "{type:'LISTED',years:" + Arrays.toString(years) + "}", exercise),
                "annualizationFactor:252,expectedReturns:3");

        double onClock = value(
                contract.apply(
                        4 / 365.0,
                        DoubleStream.of(7, 8, 10, 12).map(day -> day / 365).toArray()),
                clocked,
                model);

        assertThat(onClock)
                .isPositive()
                .isCloseTo(
                        value(
                                contract.apply(
                                        2 / 252.0,
                                        DoubleStream.of(5, 6, 8)
                                                .map(day -> day / 252)
                                                .toArray()),
                                calendar,
                                model),
                        within(1e-9));
        assertThat(value(option("PUT", 0.04, Trades.continuous(1 / 365.0, 3 / 365.0), 1 / 365.0), clocked, model))
                .isCloseTo(0.04, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "paymentYears:1.1 | paymentYears",
                "paymentLagDays:2 | paymentLagDays",
                "initialLevel:100 | initialLevel",
                "finalLevel:100 | finalLevel",
                "exerciseDate:'2026-03-02' | exerciseYears",
                "returnType:'SIMPLE' | /contract/returnType"
            })
    void aTermThatItCannotHonourIsRefused(String term, String pointer) {
        refusal(
                pointer,
                () -> value(Trades.with(option("CALL", 0.04, Trades.uniform(0.4, 1, 20), 0.25), term), MARKET, HESTON));
    }

    @Test
    void noOtherMethodOrModelTakesItForTheOptionOnRealisedVariance() {
        String contract = option("CALL", 0.04, WINDOW, 0.25);

        assertThat(Pricing.ENGINE.methodsFor(
                        Pricing.read(contract, PayoffContract.class),
                        Pricing.market(MARKET),
                        Pricing.read(HESTON, ModelSpec.class)))
                .containsExactly("CLOSED_FORM");
        assertThat(refusal("/model", () -> value(contract, MARKET, Pricing.BLACK_SCHOLES)))
                .contains("HESTON", "FORWARD_VARIANCE");
        assertThat(refusal(
                        "/model", () -> value(option("CALL", 0.04, Trades.uniform(0.4, 1, 20), 0.25), MARKET, JUMPING)))
                .contains("CONTINUOUS");
        assertThat(refusal("/contract/exerciseYears", () -> value(option("CALL", 0.04, WINDOW, 0.5), MARKET, HESTON)))
                .contains("0.4 years");
    }
}
