package dev.cordillera.benchmark;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One-year daily swaps from 92 quotes on one core, on a cached surface and with the error estimate. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class ReplicationBenchmark {
    private static final String DAILY =
            "volatilityStrike:0.2,vegaNotional:1,schedule:{type:'UNIFORM',endYears:1,periods:252}}";

    private final MarketState market = Pricing.market(QuotedMarkets.market(
            0.03, 0.01, QuotedMarkets.strikes(40, 150, 5), QuotedMarkets.of(Pricing.HESTON), 0.25, 0.5, 0.75, 1));
    private final ModelSpec model = Pricing.read("{type:'IMPLIED_SURFACE'}", ModelSpec.class);
    private final MethodSpec method = Pricing.read(Pricing.AUTO, MethodSpec.class);
    private final PayoffContract variance = Pricing.read("{type:'VARIANCE_SWAP'," + DAILY, PayoffContract.class);
    private final PayoffContract corridor =
            Pricing.read("{type:'VARIANCE_SWAP',corridor:{lower:80,upper:110}," + DAILY, PayoffContract.class);
    private final PayoffContract volatility = Pricing.read("{type:'VOLATILITY_SWAP'," + DAILY, PayoffContract.class);

    @Benchmark
    public double varianceSwap() {
        return price(variance);
    }

    @Benchmark
    public double corridorSwap() {
        return price(corridor);
    }

    @Benchmark
    public double volatilitySwap() {
        return price(volatility);
    }

    private double price(PayoffContract contract) {
        return Pricing.ENGINE
                .price(contract, market, model, method, Execution.SERIAL)
                .presentValue()
                .value();
    }
}
