package dev.cordillera.benchmark;

import dev.cordillera.math.Execution;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The peer workloads and their neighbours through the engine, on one thread. Each call takes the next of eight seeds. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class WorkloadBenchmark {
    @Param({
        "W1",
        "W1_PUT",
        "W1_RUNNING_OTHER_MODEL",
        "W2",
        "W2_LOCAL_FLOOR",
        "W2_OTHER_CORRELATION",
        "W3",
        "W3_RUNNING",
        "W3_OTHER_MODEL",
        "W6",
        "W6_PUT_BEYOND_FELLER",
        "W6_FORWARD_START"
    })
    public String workload;

    private ResolvedTrade inputs;
    private List<MethodSpec> methods;
    private int calls;

    @Setup
    public void prepare() {
        PeerWorkloads.WorkloadRequest request = PeerWorkloads.named(workload);
        inputs = Pricing.price(request.contract(), request.market(), request.model(), request.method())
                .trade();
        methods = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> Pricing.read(
                        request.method().replace("tolerance", "seed:" + seed + ",tolerance"), MethodSpec.class))
                .toList();
    }

    @Benchmark
    public PricedTrade price() {
        MethodSpec method = methods.get(calls++ % methods.size());
        return Pricing.ENGINE.price(inputs.contract(), inputs.market(), inputs.model(), method, Execution.SERIAL);
    }
}
