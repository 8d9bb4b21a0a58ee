package dev.cordillera.benchmark;

import dev.cordillera.math.Execution;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** W1 on a million paths. Two separate runs at once show what the machine's second core is worth. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 6, time = 2)
public class ThreadsBenchmark {
    private final ExecutorService spare = Executors.newSingleThreadExecutor();
    private final PeerWorkloads.WorkloadRequest request = PeerWorkloads.named("W1");
    private final ResolvedTrade inputs = Pricing.price(
                    request.contract(), request.market(), request.model(), request.method())
            .trade();
    private final MethodSpec method = Pricing.read("{type:'MONTE_CARLO',paths:1048576}", MethodSpec.class);

    @Benchmark
    public PricedTrade oneThread() {
        return price(Execution.SERIAL);
    }

    @Benchmark
    public PricedTrade twoThreads() {
        return price(new Execution(() -> {}, spare, 2));
    }

    @Benchmark
    @Threads(2)
    public PricedTrade twoSeparateRuns() {
        return price(Execution.SERIAL);
    }

    @TearDown
    public void stop() {
        spare.shutdownNow();
    }

    private PricedTrade price(Execution execution) {
        return Pricing.ENGINE.price(inputs.contract(), inputs.market(), inputs.model(), method, execution);
    }
}
