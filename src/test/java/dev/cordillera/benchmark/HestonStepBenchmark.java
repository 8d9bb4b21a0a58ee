package dev.cordillera.benchmark;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Nanoseconds per Heston path-step on one thread, over a whole price of a call on 63 daily returns: Sobol points,
 * bridge, step, payoff and sums, without controls. Add {@code -jvmArgsAppend -XX:UseAVX=2} for AVX2.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
public class HestonStepBenchmark {
    private static final int PATHS = 65_536;
    private static final int STEPS = 63;
    /** The bias probe runs 2,048 paths at two steps a day. */
    private static final int PROBE_STEPS = 2_048 * 2 * STEPS;

    private final PayoffContract call = Pricing.read(
            "{type:'VARIANCE_OPTION',optionType:'CALL',volatilityStrike:0.1865,vegaNotional:10000,"
                    + "schedule:{type:'UNIFORM',endYears:0.25,periods:63}}",
            PayoffContract.class);
    private final MarketState market = Pricing.market(Pricing.MARKET);
    private final ModelSpec heston = Pricing.read(Pricing.HESTON, ModelSpec.class);

    @Benchmark
    @OperationsPerInvocation(PATHS * STEPS + PROBE_STEPS)
    public PricedTrade quadraticExponential() {
        return price("ACCURATE");
    }

    @Benchmark
    @OperationsPerInvocation(PATHS * STEPS)
    public PricedTrade euler() {
        return price("EULER");
    }

    private PricedTrade price(String scheme) {
        String method = "{type:'MONTE_CARLO',paths:%d,stepsPerYear:252,controlVariates:false,scheme:'%s'}";
        return Pricing.ENGINE.price(
                call,
                market,
                heston,
                Pricing.read(method.formatted(PATHS, scheme), MethodSpec.class),
                Execution.SERIAL);
    }
}
