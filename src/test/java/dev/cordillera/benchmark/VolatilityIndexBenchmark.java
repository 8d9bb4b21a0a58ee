package dev.cordillera.benchmark;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.support.Pricing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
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

/** One VIX call through the engine, from the contract to its value and analytics, with nothing kept between calls. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class VolatilityIndexBenchmark {
    @Param({"HESTON", "BATES", "THREE_HALVES", "BERGOMI", "BERGOMI_TWO_FACTOR"})
    public String modelType;

    private final PayoffContract call = Pricing.read(
            "{type:'VIX_OPTION',optionType:'CALL',strike:22,expiryYears:0.25,notional:100}", PayoffContract.class);
    private final MarketState market = Pricing.market(Pricing.MARKET);
    private ModelSpec model;

    @Setup
    public void prepare() throws IOException {
        try (InputStream json = getClass().getResourceAsStream("/samples/models/" + modelType + ".json")) {
            model = Pricing.read(new String(json.readAllBytes(), StandardCharsets.UTF_8), ModelSpec.class);
        }
    }

    @Benchmark
    public Analytics option() {
        return Pricing.ENGINE
                .price(call, market, model, Auto.DEFAULT, Execution.SERIAL)
                .analytics();
    }
}
