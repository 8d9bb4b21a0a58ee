package dev.cordillera.pricing.montecarlo;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.read;
import static dev.cordillera.support.Pricing.reprice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.failure.Warning;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonteCarloTest {
    private static final String SIMULATE = "{type:'MONTE_CARLO'}";
    private static final String FLAT = "{rate:0,assets:[{name:'A',spot:100}]}";
    private static final String VARIANCE_CALL = "{type:'VARIANCE_OPTION',optionType:'CALL',varianceStrike:0.03478225,"
            + "varianceNotional:1e-4,schedule:{type:'UNIFORM',endYears:0.25,periods:63}}";
    private static final String DRIMUS =
            "{type:'HESTON',v0:0.03478225,kappa:1.15,theta:0.03478225,sigma:0.39,rho:-0.64}";

    private static PricedTrade on(Engine engine, Execution execution, String method) {
        return engine.price(
                read(VARIANCE_CALL, PayoffContract.class),
                Pricing.market(FLAT),
                read(DRIMUS, ModelSpec.class),
                read(method, MethodSpec.class),
                execution);
    }

    /** The reference is from the joint transform of the 63 returns, integrated on a grid of variances. */
    @ParameterizedTest
    @ValueSource(strings = {"sampling:'SOBOL'", "sampling:'PSEUDO_RANDOM'", "controlVariates:false"})
    void aCallOnDailyVarianceMatchesItsExactValue(String option) {
        assertAgrees(
                price(VARIANCE_CALL, FLAT, DRIMUS, "{type:'MONTE_CARLO',tolerance:1e-5," + option + "}")
                        .presentValue(),
                0.007884779,
                1e-5);
    }

    /** One pass takes 1,024 path-steps and 32 strikes, so the limit allows 512. */
    @Test
    void aLadderOverTheWorkLimitIsRefused() {
        String atlas = "{type:'ATLAS',strike:1,notional:1,schedule:{type:'UNIFORM',endYears:1,periods:1}}";
        String pair = "{type:'BASKET',marginals:[{asset:'A',model:%s},{asset:'B',model:%s}],correlation:[[1,0],[0,1]]}";
        PricedTrade price = new Engine(new WorkLimits(1_024))
                .price(
                        read(atlas, PayoffContract.class),
                        Pricing.market("{rate:0,assets:[{name:'A',spot:100},{name:'B',spot:100}]}"),
                        read(pair.formatted(BLACK_SCHOLES, BLACK_SCHOLES), ModelSpec.class),
                        read("{type:'MONTE_CARLO',paths:256}", MethodSpec.class),
                        Execution.SERIAL);

        assertThat(price.ladder(Collections.nCopies(512, 1.1))).hasSize(512);
        assertThatThrownBy(() -> price.ladder(Collections.nCopies(513, 1.1)))
                .isInstanceOf(WorkLimitExceeded.class)
                .hasMessageContaining("fewer strikes");
    }

    /** Andersen's case I (2008), where Feller's ratio is 0.04 and the exponential branch does much of the work. */
    @Test
    void hestonFarFromFellerMatchesThePublishedCall() {
        String call = "{type:'EUROPEAN',optionType:'CALL',strike:100,expiryYears:10,notional:1}";
        String model = "{type:'HESTON',v0:0.04,kappa:0.5,theta:0.04,sigma:1,rho:-0.9}";
        assertAgrees(
                price(call, FLAT, model, "{type:'MONTE_CARLO',tolerance:0.03}").presentValue(), 13.08467, 0.03);
    }

    @Test
    void theBiasOfStepsThatAreTooLongIsInTheError() {
        String call = "{type:'EUROPEAN',optionType:'CALL',strike:200,expiryYears:10,notional:1}";
        String model = "{type:'HESTON',v0:0.16,kappa:1,theta:0.16,sigma:2,rho:-0.8}";
        PricedTrade coarse = price(call, FLAT, model, "{type:'MONTE_CARLO',stepsPerYear:2}");
        // Kahl and Jaeckel's value.
        assertThat(Math.abs(coarse.presentValue().value() - 4.95211))
                .isGreaterThan(4 * coarse.presentValue().samplingError())
                .isLessThan(coarse.presentValue().error());
        assertThat(coarse.warnings()).extracting(Warning::code).contains("TOLERANCE_NOT_MET");
    }

    @Test
    void simulatedSquaresMatchTheExactDiscreteSwapOnRandomParameters() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 8; trial++) {
            String model =
                    "{type:'HESTON',v0:%s,kappa:%s,theta:%s,sigma:%s,rho:%s,thetaSteps:[{startYears:0.37,theta:0.1}]}"
                            .formatted(
                                    random.nextDouble(0.1),
                                    trial * random.nextDouble(),
                                    random.nextDouble(0.1),
                                    random.nextDouble(),
                                    random.nextDouble(-1, 1));
            String swap =
                    "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,schedule:{type:'UNIFORM',startYears:%s,endYears:1,periods:%d}}"
                            .formatted(trial % 2 * 0.25, 1 + 3 * trial);
            Estimate simulated = price(swap, MARKET, model, "{type:'MONTE_CARLO',controlVariates:false,tolerance:0.05}")
                    .presentValue();
            assertAgrees(simulated, Pricing.value(swap, MARKET, model), 0.05);
        }
    }

    @Test
    void anEverestOnTwoAssetsIsMargrabesExchangeOption() {
        String market = "{rate:0.03,assets:[{name:'A',spot:100},{name:'B',spot:50},{name:'C',spot:1}]}";
        String model = """
                {type:'BASKET',correlation:[[1,0,0.5],[0,1,0],[0.5,0,1]],marginals:[
                 {asset:'A',model:{type:'BLACK_SCHOLES',volatility:0.3}},{asset:'C',model:{type:'BLACK_SCHOLES',volatility:0.9}},
                 {asset:'B',model:{type:'HESTON',v0:0.04,kappa:1,theta:0.04,sigma:0,rho:-0.7}}]}""";
        String everest =
                "{type:'EVEREST',notional:1,underlyings:['B','A'],schedule:{type:'UNIFORM',startYears:0.5,endYears:1.5,periods:1}}";
        double exchange = Black.price(OptionType.CALL, 1, 1, Math.sqrt(0.09 + 0.04 - 2 * 0.5 * 0.3 * 0.2));
        assertAgrees(price(everest, market, model, AUTO).presentValue(), Math.exp(-0.015) * (1 - exchange), 1e-4);
    }

    @Test
    void threadsDoNotChangeTheBits() {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            String method = "{type:'MONTE_CARLO',paths:100000}";
            Estimate serial = on(Pricing.ENGINE, Execution.SERIAL, method).presentValue();
            Estimate parallel =
                    on(Pricing.ENGINE, new Execution(() -> {}, pool, 5), method).presentValue();
            assertThat(parallel.value()).isEqualTo(serial.value());
            assertThat(parallel.error()).isEqualTo(serial.error());
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void theReportedMethodAndTheFrozenPlanGiveTheSamePrice() {
        PricedTrade first = price(VARIANCE_CALL, FLAT, DRIMUS, "{type:'MONTE_CARLO',tolerance:3e-6}");
        ResolvedTrade trade = first.trade();
        PricedTrade again =
                Pricing.ENGINE.price(trade.contract(), trade.market(), trade.model(), first.method(), Execution.SERIAL);
        assertThat(again.presentValue().value()).isEqualTo(first.presentValue().value());
        assertThat(reprice(first, trade.market(), trade.model()).value())
                .isEqualTo(first.presentValue().value());
    }

    @Test
    void theWorkLimitLeavesATrueErrorOrRefusesBeforeStarting() {
        Engine small = new Engine(new WorkLimits(2_000_000));
        PricedTrade cut = on(small, Execution.SERIAL, "{type:'MONTE_CARLO',tolerance:1e-8}");
        assertAgrees(cut.presentValue(), 0.007884779, 2e-5);
        assertThat(cut.warnings()).extracting(Warning::code).containsExactly("TOLERANCE_NOT_MET");
        assertThatThrownBy(() -> on(small, Execution.SERIAL, "{type:'MONTE_CARLO',paths:65536}"))
                .isInstanceOf(WorkLimitExceeded.class);
    }

    @Test
    void aStoppedRunThrowsAtItsNextCheckpoint() {
        AtomicInteger checks = new AtomicInteger();
        Runnable stopAtTen = () -> {
            if (checks.incrementAndGet() >= 10) {
                throw new DeadlineExceeded("stopped");
            }
        };
        assertThatThrownBy(() -> on(Pricing.ENGINE, new Execution(stopAtTen, Runnable::run, 1), SIMULATE))
                .isInstanceOf(DeadlineExceeded.class);
        assertThat(checks).hasValue(10);
    }

    @Test
    void aWingThatNoPathReachesStillHasAnErrorThatCoversIt() {
        String wing = "{type:'EUROPEAN',optionType:'CALL',strike:290,expiryYears:1,notional:1}";
        PricedTrade simulated = price(wing, MARKET, BLACK_SCHOLES, SIMULATE);
        assertAgrees(simulated.presentValue(), Pricing.value(wing, MARKET, BLACK_SCHOLES), 0.01);
        assertThat(simulated.warnings()).extracting(Warning::code).contains("FEW_PATHS_PAY");
    }

    @Test
    void eulerIsANamedApproximation() {
        assertThat(price(VARIANCE_CALL, FLAT, HESTON, "{type:'MONTE_CARLO',scheme:'EULER'}")
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("APPROXIMATION");
    }

    /** With weight S(t) / S(0), the mean is the integral of the variance against the forward. */
    @Test
    void aContinuousGammaSwapMatchesItsIntegral() {
        String swap = "{type:'VARIANCE_SWAP',varianceStrike:0,varianceNotional:1e-4,gammaWeighted:true,"
                + "schedule:{type:'CONTINUOUS',startYears:0.5,endYears:1.5}}";
        double truth = Math.exp(-0.045) * 0.0625 * Math.expm1(0.02) / 0.02;
        assertAgrees(
                price(swap, MARKET, BLACK_SCHOLES, "{type:'MONTE_CARLO',tolerance:1e-5}")
                        .presentValue(),
                truth,
                1e-5);
    }
}
