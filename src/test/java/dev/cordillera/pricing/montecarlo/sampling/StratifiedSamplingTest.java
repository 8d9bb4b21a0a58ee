package dev.cordillera.pricing.montecarlo.sampling;

import static dev.cordillera.support.Pricing.*;
import static dev.cordillera.support.Pricing.reprice;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.VarianceTrades.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StratifiedSamplingTest {
    private static final String DRIMUS =
            "{type:'HESTON',v0:0.03478225,kappa:1.15,theta:0.03478225,sigma:0.39,rho:-0.64}";
    private static final String HULL_WHITE = "{type:'HULL_WHITE',v0:0.04,mu:0.2,sigma:1,rho:-0.75}";
    private static final String SABR = "{type:'SABR',alpha:0.2,beta:1,nu:0.6,rho:-0.5}";

    private static String method(String sampling, String more) {
        return simulation("sampling:'" + sampling + "'," + more);
    }

    private static Estimate estimate(String contract, String model, String method) {
        return price(contract, marketFor(contract), model, method).presentValue();
    }

    /** The truth is the transform of discretely sampled variance. */
    @ParameterizedTest
    @ValueSource(strings = {"STRATIFIED", "QUADRATURE"})
    void hestonOptionsAgreeWithTheTransform(String sampling) {
        for (String contract : List.of(
                varianceOption("CALL", 0.1865, uniform(0, 1.0 / 12, 21)),
                varianceOption("PUT", 0.18, FORWARD),
                varianceOption("CALL", 0.22, SEASONED),
                volatilityOption("CALL", 0.2, "{type:'CONTINUOUS',startYears:0.1,endYears:0.5}"))) {
            double truth = byTransform(contract, marketFor(contract), DRIMUS);
            assertAgrees(estimate(contract, DRIMUS, method(sampling, "paths:16384")), truth, 0.006 * truth);
        }
    }

    /** Controls are off, since they would give the formula back. */
    @ParameterizedTest
    @ValueSource(strings = {"STRATIFIED", "QUADRATURE"})
    void swapsAgreeWithTheirFormulas(String sampling) {
        String threeHalves = "{type:'THREE_HALVES',v0:0.06,kappa:20,theta:0.08,sigma:4,rho:-0.9}";
        for (String model : List.of(HULL_WHITE, SABR, threeHalves)) {
            for (String schedule : List.of(uniform(0, 0.1, 1), FORWARD, SEASONED)) {
                String swap = varianceSwap(schedule, "");
                assertAgrees(
                        estimate(swap, model, method(sampling, "paths:8192,controlVariates:false")),
                        estimate(swap, model, "{type:'CLOSED_FORM'}").value(),
                        6e-4);
            }
        }
    }

    @Test
    void weightsAndElasticityAgreeWithPlainSampling() {
        String elastic = "{type:'SABR',alpha:2,beta:0.5,nu:0.5,rho:-0.3}";
        for (String terms : List.of(",capMultiple:1.3", ",gammaWeighted:true", ",corridor:{lower:95,upper:110}")) {
            String swap = varianceSwap(uniform(0, 0.1, 25), terms);
            Estimate plain = estimate(swap, elastic, simulation("paths:32768"));
            Estimate stratified = estimate(swap, elastic, method("STRATIFIED", "paths:16384"));
            double error = Math.hypot(plain.error(), stratified.error());
            assertThat(error).isLessThan(1.5e-4);
            assertThat(stratified.value()).isCloseTo(plain.value(), within(4 * error));
        }
    }

    /** The thesis's Table 5.1: n = 50, sigma = 1, at the money, 10.211 with an error of 0.006, in 1e-4 unannualised. */
    @ParameterizedTest
    @ValueSource(strings = {"STRATIFIED", "QUADRATURE"})
    void reproducesTheThesisAndItsVarianceReduction(String sampling) {
        double years = 50 / 252.0;
        String call = varianceOption("CALL", Math.sqrt(79.352e-4 / years), uniform(0, years, 50));
        String market = "{rate:0.05,assets:[{name:'A',spot:100}]}";
        String model = "{type:'HULL_WHITE',v0:0.04,mu:0,sigma:1,rho:0}";
        String options = "scheme:'EULER',stepsPerYear:252,paths:32768,controlVariates:false";
        double units = 1e4 * years * StrictMath.exp(0.05 * years);
        Estimate found = price(call, market, model, method(sampling, options))
                .presentValue()
                .times(units);
        Estimate plain = price(call, market, model, method("PSEUDO_RANDOM", options))
                .presentValue()
                .times(units);
        assertThat(found.value()).isCloseTo(10.211, within(4 * Math.hypot(found.error(), 0.006)));
        // Tables 5.2 and 5.3 have a ratio of 6.6, and each error here is known to about a fifth.
        assertThat(plain.error() / found.error()).isGreaterThan(4);
    }

    /** Five daily returns, whose exact price is 0.008822155. Forty misses give their size to about 12%. */
    @ParameterizedTest
    @ValueSource(strings = {"STRATIFIED", "QUADRATURE"})
    void missesAreTheSizeOfTheErrorEstimate(String sampling) {
        String call = varianceOption("CALL", 0.1865, uniform(0, 5 / 252.0, 5));
        double meanSquare = IntStream.range(0, 40)
                .mapToObj(seed -> price(call, FLAT, DRIMUS, method(sampling, "paths:8192,seed:" + seed)))
                .map(PricedTrade::presentValue)
                .mapToDouble(found -> (found.value() - 0.008822155) / found.error())
                .map(miss -> miss * miss)
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isBetween(0.5, 1.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"STRATIFIED", "QUADRATURE"})
    void threadsTheReportedMethodAndThePlanGiveTheSameBits(String sampling) {
        PricedTrade first = price(varianceOption("CALL", 0.2, FORWARD), MARKET, SABR, method(sampling, "paths:10000"));
        ResolvedTrade held = first.trade();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            PricedTrade again = ENGINE.price(
                    held.contract(), held.market(), held.model(), first.method(), new Execution(() -> {}, pool, 4));
            assertThat(again.presentValue().value())
                    .isEqualTo(first.presentValue().value());
            assertThat(again.presentValue().error())
                    .isEqualTo(first.presentValue().error());
        } finally {
            pool.shutdown();
        }
        assertThat(reprice(first, held.market(), held.model()).value())
                .isEqualTo(first.presentValue().value());
        assertThat(first.warnings().stream().map(Warning::code))
                .isEqualTo(sampling.equals("QUADRATURE") ? List.of("APPROXIMATION") : List.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"STRATIFIED", "QUADRATURE"})
    void theFrozenPlanPairsItsPathsUnderMoves(String sampling) {
        String call = varianceOption("CALL", 0.22, SEASONED);
        String market = FIXED.replace("spot:96", "spot:95.9");
        String model = DRIMUS.replace("sigma:0.39,rho:-0.64", "sigma:0.4,rho:-0.62");
        PricedTrade base = price(call, FIXED, DRIMUS, method(sampling, "paths:32768"));
        Estimate change =
                reprice(base, market(market), read(model, ModelSpec.class)).plus(-1, base.presentValue());
        double truth = byTransform(call, market, model) - byTransform(call, FIXED, DRIMUS);
        assertThat(change.value()).isCloseTo(truth, within(4 * change.error()));
        // The probe of the step bias has fewer paths, so pairing is judged by the sampling error alone.
        assertThat(change.samplingError()).isLessThan(0.01 * truth);
    }

    @Test
    void aVarianceStuckAtZeroStillPrices() {
        String dead = "{type:'HESTON',v0:0,kappa:1,theta:0,sigma:0.3,rho:-1}";
        PricedTrade put = price(varianceOption("PUT", 0.2, FORWARD), FLAT, dead, method("QUADRATURE", "paths:256"));
        assertThat(put.presentValue().value()).isCloseTo(0.04, within(1e-12));
    }

    @Test
    void whatCannotBeStratifiedIsRefusedWithACure() {
        String call = varianceOption("CALL", 0.2, QUARTER);
        String stratified = method("STRATIFIED", "seed:1");
        assertThatThrownBy(() -> estimate(QuotedMarkets.european("CALL", 100, 1), DRIMUS, stratified))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContainingAll("is for variance and volatility products", "use sampling SOBOL");
        assertThatThrownBy(() -> estimate(call, BLACK_SCHOLES, stratified))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContainingAll("needs stochastic volatility", "HULL_WHITE");
        assertThatThrownBy(() -> estimate(call, DRIMUS, method("QUADRATURE", "conditioning:'NORMAL'")))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("or conditioning NONE");
    }
}
