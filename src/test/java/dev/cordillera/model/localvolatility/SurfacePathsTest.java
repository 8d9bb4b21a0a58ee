package dev.cordillera.model.localvolatility;

import static dev.cordillera.support.FacadeRequests.answer;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.math.Normal;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.error.ModelVariants;
import dev.cordillera.risk.Greek;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class SurfacePathsTest {
    private static final String LOCAL = "{type:'LOCAL_VOLATILITY'}";
    private static final String OVER_HESTON = "{type:'LOCAL_STOCHASTIC',stochastic:" + HESTON + "}";
    private static final String OVER_BERGOMI =
            "{type:'LOCAL_STOCHASTIC',mixing:0.7,stochastic:{type:'BERGOMI_TWO_FACTOR',"
                    + "forwardVariances:[{endYears:1,variance:0.04}],nu:1.74,theta:0.245,k1:5.35,k2:0.28,rho12:0,rhoSpot1:-0.759,rhoSpot2:-0.487}}";

    private static final String FIXINGS =
            "spot:100,fixings:[{fixingYears:-0.25,price:95},{fixingYears:-0.05,price:103}]";
    private static final double[] EXPIRIES = {0.02, 0.06, 0.125, 0.25, 0.375, 0.5, 0.75, 1};
    private static final String CALM = QuotedMarkets.wide(HESTON, 22, EXPIRIES).replace("spot:100", FIXINGS);
    private static final String CRISIS = QuotedMarkets.wide(QuotedMarkets.CRISIS, 22, EXPIRIES);
    private static final String FLAT =
            QuotedMarkets.wide(Pricing.BLACK_SCHOLES, 15, 0.5, 1).replace("spot:100", FIXINGS);

    private static final String SWAP = "{type:'VARIANCE_SWAP',volatilityStrike:0.2,varianceNotional:1e-4,%s}";
    private static final String CLIQUET =
            "{type:'CLIQUET',localFloor:-0.05,localCap:0.05,globalFloor:0,notional:1,schedule:{type:'UNIFORM',endYears:1,periods:4}}";

    static List<String> models() {
        return List.of(LOCAL, OVER_HESTON, OVER_BERGOMI);
    }

    static List<String> exotics() {
        String seasoned = "schedule:{type:'UNIFORM',startYears:-0.25,endYears:0.75,periods:5}";
        return List.of(
                CLIQUET,
                "{type:'NAPOLEON',coupon:0.1,notional:1," + seasoned + "}",
                "{type:'FORWARD_START',optionType:'PUT',strike:0.95,startYears:0.5,expiryYears:1,notional:1}",
                SWAP.formatted(seasoned + ",capMultiple:1.5"),
                SWAP.formatted("schedule:{type:'UNIFORM',endYears:0.5,periods:26},knockOut:{upper:110}"),
                "{type:'VOLATILITY_SWAP',volatilityStrike:0.2,vegaNotional:0.01,schedule:{type:'CONTINUOUS',startYears:0.25,endYears:0.5}}");
    }

    private static Estimate value(String contract, String market, String model, String method) {
        return Pricing.price(contract, market, model, method).presentValue();
    }

    private static void assertAgree(Estimate first, Estimate second, double largestError) {
        double error = Math.hypot(first.error(), second.error());
        assertThat(error).isLessThan(largestError);
        assertThat(first.value()).isCloseTo(second.value(), within(3 * error));
    }

    @ParameterizedTest
    @MethodSource("models")
    void barePathsRepriceTheOptionsAndTheSwapOfACrisis(String model) {
        for (String contract : List.of(
                QuotedMarkets.european("PUT", 60, 0.25).replace("notional:1", "notional:0.01"),
                QuotedMarkets.european("CALL", 115, 0.5).replace("notional:1", "notional:0.01"),
                SWAP.formatted("schedule:{type:'CONTINUOUS',endYears:0.5}"))) {
            assertAgree(
                    value(contract, CRISIS, model, FacadeRequests.paths(32_768)),
                    value(contract, MARKET, QuotedMarkets.CRISIS, AUTO),
                    3e-3);
        }
    }

    @ParameterizedTest
    @MethodSource("exotics")
    void onFlatQuotesLocalVolatilityIsBlackScholes(String contract) {
        assertAgree(value(contract, FLAT, LOCAL, AUTO), value(contract, FLAT, Pricing.BLACK_SCHOLES, AUTO), 2e-4);
    }

    @ParameterizedTest
    @MethodSource("exotics")
    void onHestonsOwnQuotesLeveragedHestonIsHeston(String contract) {
        assertAgree(value(contract, CALM, OVER_HESTON, AUTO), value(contract, CALM, HESTON, AUTO), 2e-4);
    }

    @Test
    void mixingRaisesACliquetFromItsLocalVolatilityValue() {
        Estimate local = value(CLIQUET, CALM, LOCAL, AUTO);
        assertThat(value(CLIQUET, CALM, OVER_BERGOMI.replace("0.7,stoch", "0,stoch"), AUTO)
                        .value())
                .isEqualTo(local.value());
        assertAgree(value(CLIQUET, CALM, OVER_BERGOMI.replace("0.7,stoch", "1e-4,stoch"), AUTO), local, 2e-4);
        assertThat(value(CLIQUET, CALM, OVER_BERGOMI, AUTO).value()).isGreaterThan(local.value() + 10 * local.error());
    }

    @ParameterizedTest
    @MethodSource("models")
    void aSwapWhoseCapIsOutOfReachAgreesWithItsReplicatedTwin(String model) {
        String daily = "schedule:{type:'UNIFORM',endYears:0.5,periods:126}";
        double replicated = answer(SWAP.formatted(daily), CALM, "{type:'IMPLIED_SURFACE'}", "")
                .analytics()
                .fairStrike();
        assertThat(answer(SWAP.formatted(daily + ",capMultiple:10"), CALM, model, "")
                        .analytics()
                        .fairStrike())
                .isCloseTo(replicated, within(5e-5));
    }

    /** The paths run on a surface that is fitted again, and replication on one that is moved. */
    @ParameterizedTest
    @MethodSource("models")
    void simulatedGreeksAreThoseOfReplication(String model) {
        String put = QuotedMarkets.european("PUT", 95, 0.2);
        String greeks = "greeks:['DELTA','GAMMA','VEGA','RHO']";
        List<Greek> replicated = answer(put, CALM, model, greeks).greeks();
        List<Greek> simulated = answer(put, CALM, model, greeks + ",method:" + FacadeRequests.paths(16_384))
                .greeks();
        for (int i = 0; i < replicated.size(); i++) {
            double error = Math.hypot(
                    simulated.get(i).errorEstimate(), replicated.get(i).errorEstimate());
            assertThat(error).isLessThan(0.1 * Math.abs(replicated.get(i).value()));
            assertThat(simulated.get(i).value())
                    .as("%s", replicated.get(i).name())
                    .isCloseTo(replicated.get(i).value(), within(3 * error));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"spotShift:-0.2,volatilityShift:0.1", "daysForward:30,spotShift:0.05", "volatilityShift:-0.05"})
    void aScenarioOnPathsIsThatOfReplication(String moves) {
        String put = QuotedMarkets.european("PUT", 95, 0.5);
        assertAgree(
                FacadeRequests.scenario(Pricing.price(put, CALM, LOCAL, FacadeRequests.paths(65_536)), moves)
                        .presentValue(),
                FacadeRequests.scenario(Pricing.price(put, CALM, LOCAL, AUTO), moves)
                        .presentValue(),
                0.05);
    }

    /** Before the first expiry, at a mark between two, and at a mark after the last. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.7, 2})
    void awayFromTheExpiriesASwapsGreeksOnPathsAreThoseOfReplication(double years) {
        String market = QuotedMarkets.wide(HESTON, 22, 0.25, 0.5, 1)
                .replace(
                        "spot:100",
                        "spot:100,varianceSwapQuotes:[{expiryYears:0.7,volatilityStrike:0.1875},{expiryYears:1,volatilityStrike:0.1866},{expiryYears:2,volatilityStrike:0.2}]");
        String swap = SWAP.formatted("schedule:{type:'CONTINUOUS',endYears:" + years + "}");
        List<Greek> replicated =
                answer(swap, market, LOCAL, "greeks:['DELTA','VEGA']").greeks();
        List<Greek> simulated = answer(
                        swap, market, LOCAL, "greeks:['DELTA','VEGA'],method:{type:'MONTE_CARLO',paths:2048}")
                .greeks();
        for (int i = 0; i < replicated.size(); i++) {
            double error = Math.hypot(
                    simulated.get(i).errorEstimate(), replicated.get(i).errorEstimate());
            assertThat(simulated.get(i).value()).isCloseTo(replicated.get(i).value(), within(3 * error));
        }
    }

    @Test
    void whatIsOpenBetweenTwoExpiriesIsInASimulationsError() {
        String sparse = QuotedMarkets.wide(QuotedMarkets.CRISIS, 22, 0.05, 0.1, 1);
        String capped = SWAP.formatted("schedule:{type:'UNIFORM',endYears:0.4,periods:20},capMultiple:4");
        assertAgree(
                value(capped, sparse, LOCAL, "{type:'MONTE_CARLO',paths:4096}"),
                value(capped, CRISIS, LOCAL, "{type:'MONTE_CARLO',paths:4096}"),
                0.1);
    }

    @Test
    void wingsThatTheQuotesLeaveOpenAreInASimulationsError() {
        String narrow = QuotedMarkets.market(
                0.03, 0.01, QuotedMarkets.strikes(85, 115, 5), QuotedMarkets.of(HESTON), 0.25, 0.5);
        String swap = SWAP.formatted("schedule:{type:'CONTINUOUS',endYears:0.5}");
        Estimate replicated = value(swap, narrow, LOCAL, AUTO);
        Estimate simulated = value(swap, narrow, LOCAL, "{type:'MONTE_CARLO'}");
        assertThat(simulated.value()).isCloseTo(replicated.value(), within(1e-12));
        assertThat(simulated.error()).isBetween(replicated.error() / 2, 2 * replicated.error());
    }

    /** Few particles would be unseen by the spread of the replicates, which share them. */
    @Test
    void theNoiseOfTheLeverageIsInTheError() {
        Estimate estimate = value(CLIQUET, CALM, OVER_BERGOMI, FacadeRequests.paths(8192));
        assertThat(ModelVariants.leverageError(estimate)).isBetween(1e-6, 3e-4);
    }

    @Test
    void theResolvedMethodGivesTheSamePriceWhenSentBack() {
        String tight = "{type:'MONTE_CARLO',controlVariates:false,tolerance:0.0007}";
        String put = QuotedMarkets.european("PUT", 100, 0.25);
        PricedTrade first = Pricing.price(put, CALM, OVER_HESTON, tight);
        assertThat(((MonteCarlo) first.method()).particles()).isGreaterThan(16_384);
        assertThat(value(put, CALM, OVER_HESTON, JsonMapper.shared().writeValueAsString(first.method()))
                        .value())
                .isEqualTo(first.presentValue().value());
        FacadeRequests.refusal(
                "/method/particles", () -> value(put, CALM, LOCAL, "{type:'MONTE_CARLO',particles:65536}"));
    }

    @Test
    void aLeverageHasTheSameBitsOnAnyThreads() {
        Underlying asset = Pricing.market(CALM).underlying(null, "");
        StochasticVariance variance = Pricing.read(HESTON, AssetModel.class)
                .dynamics(asset)
                .find(StochasticVariance.class)
                .orElseThrow();
        Function<Execution, double[][]> calibrated = execution -> {
            PathPreparation preparation = PathPreparation.upTo(0.25, execution);
            return LeverageCalibrator.calibrate(
                            new SurfaceMarginals(asset).smiles(preparation), variance, preparation, 1)
                    .logMeans();
        };
        assertThat(calibrated.apply(new Execution(() -> {}, ForkJoinPool.commonPool(), 3)))
                .isDeepEqualTo(calibrated.apply(Execution.SERIAL));
    }

    @Test
    void aBookSharesOneLeverage() {
        AtomicInteger announced = new AtomicInteger();
        Execution counting = new Execution(() -> {}, seconds -> announced.incrementAndGet(), Runnable::run, 1);
        String model = OVER_HESTON.replace("sigma:0.39", "sigma:0.391");
        DoubleConsumer prepare = years -> Pricing.read(model, AssetModel.class)
                .dynamics(Pricing.market(CALM).underlying(null, ""))
                .find(Simulable.class)
                .orElseThrow()
                .leverageMiss(years, PathPreparation.upTo(years, counting));
        prepare.accept(0.9);
        assertThat(announced.getAndSet(0)).isPositive();
        prepare.accept(1.01);
        assertThat(announced).hasValue(0);
    }

    /** Margrabe's formula gives the worse of two. */
    @Test
    void marginalsOfABasketAreCorrelatedAndEachHasItsOwnVega() {
        String market = FLAT.replace("assets:[", "assets:[{name:'B',spot:50,dividendYield:0.01},");
        String basket =
                "{type:'BASKET',correlation:[[1,0.6],[0.6,1]],marginals:[{asset:'A',model:%s},{asset:'B',model:{type:'BLACK_SCHOLES',volatility:0.4}}]}";
        String everest = "{type:'EVEREST',notional:1,schedule:{type:'UNIFORM',endYears:1,periods:1}}";
        double deviation = Math.sqrt(0.0625 + 0.16 - 2 * 0.6 * 0.25 * 0.4);
        PriceResult price = answer(everest, market, basket.formatted(LOCAL), "greeks:['VEGA']");
        assertThat(price.presentValue())
                .isCloseTo(Math.exp(-0.01) * 2 * Normal.cdf(-deviation / 2), within(3 * price.errorEstimate()));
        double slope = -Math.exp(-0.01) * Normal.density(deviation / 2) / deviation;
        assertThat(price.greeks().stream().mapToDouble(Greek::value).toArray())
                .containsExactly(new double[] {slope * (0.25 - 0.6 * 0.4), slope * (0.4 - 0.6 * 0.25)}, within(2e-3));
    }

    /** Quotes of one volatility per trading year make a weekend worth nothing. */
    @ParameterizedTest
    @ValueSource(strings = {LOCAL, "{type:'IMPLIED_SURFACE'}"})
    void theSurfaceRunsOnTradingTime(String model) {
        String clock = "{valuationDate:'2026-06-12',tradingTime:{calendar:'XNYS',closedDayWeight:0},rate";
        String bare = MARKET.replace("{rate", clock);
        String market = QuotedMarkets.market(
                        0.03,
                        0.01,
                        QuotedMarkets.strikes(80, 120, 2),
                        (strike, years) -> 0.25
                                * Math.sqrt(Pricing.market(bare).axis().clock().at(years) / years),
                        14 / 365.0,
                        15 / 365.0,
                        63 / 365.0)
                .replace("{rate", clock);
        for (String terms : List.of(
                "endDate:'2026-06-15'}", "endDate:'2026-07-10'}", "endDate:'2026-07-10'},corridor:{lower:97}")) {
            String swap = SWAP.formatted(
                    "schedule:{type:'CALENDAR',calendar:'XNYS',frequency:'1D',startDate:'2026-06-12'," + terms);
            assertAgree(value(swap, market, model, AUTO), value(swap, bare, Pricing.BLACK_SCHOLES, AUTO), 2e-4);
        }
        String put = QuotedMarkets.european("PUT", 100, 28 / 365.0);
        assertAgree(
                FacadeRequests.scenario(
                                Pricing.price(put, market, model, model.equals(LOCAL) ? "{type:'MONTE_CARLO'}" : AUTO),
                                "daysForward:2")
                        .presentValue(),
                FacadeRequests.scenario(Pricing.price(put, bare, Pricing.BLACK_SCHOLES, AUTO), "daysForward:2")
                        .presentValue(),
                2e-3);
    }
}
