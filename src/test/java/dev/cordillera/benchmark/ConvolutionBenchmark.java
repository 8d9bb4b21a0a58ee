package dev.cordillera.benchmark;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.method.Fft;
import dev.cordillera.support.Pricing;
import java.util.Map;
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

/** Twelve quarterly periods to 1e-6 of the notional, from the contract to its price. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class ConvolutionBenchmark {
    private static final Fft METHOD = new Fft(1e-6, null);

    private static final Map<String, String> TERMS = Map.of(
            "accumulator", "type:'CLIQUET',localFloor:-0.02,localCap:0.02,globalFloor:0",
            "capped", "type:'CLIQUET',localCap:0.06,globalFloor:0.01,globalCap:0.3",
            "compound", "type:'CLIQUET',accumulation:'COMPOUND',localFloor:-0.05,localCap:0.06,globalFloor:0",
            "reverse", "type:'REVERSE_CLIQUET',coupon:0.4",
            "swing", "type:'SWING_CLIQUET',strike:0.1,globalCap:0.5",
            "napoleon", "type:'NAPOLEON',coupon:0.15");

    private static final Map<String, String> MODELS = Map.of(
            "BLACK_SCHOLES", Pricing.BLACK_SCHOLES,
            "MERTON", "{type:'MERTON',volatility:0.1035,jumpIntensity:2.6,jumpMean:-0.1227,jumpVolatility:0.06052}",
            "VARIANCE_GAMMA", "{type:'VARIANCE_GAMMA',sigma:0.1213,nu:0.2686,theta:-0.1436}",
            "VG_SATO", "{type:'VG_SATO',sigma:0.1213,nu:0.2686,theta:-0.1436,gamma:0.55}");

    @Param({"accumulator", "capped", "compound", "reverse", "swing", "napoleon"})
    public String product;

    @Param({"BLACK_SCHOLES", "MERTON", "VARIANCE_GAMMA", "VG_SATO"})
    public String family;

    private PayoffContract contract;
    private MarketState market;
    private ModelSpec model;

    @Setup
    public void prepare() {
        contract = Pricing.read(
                "{" + TERMS.get(product) + ",notional:1,schedule:{type:'UNIFORM',startYears:0,endYears:3,periods:12}}",
                PayoffContract.class);
        market = Pricing.market(Pricing.MARKET);
        model = Pricing.read(MODELS.get(family), ModelSpec.class);
    }

    @Benchmark
    public Estimate twelvePeriods() {
        return Pricing.ENGINE
                .price(contract, market, model, METHOD, Execution.SERIAL)
                .presentValue();
    }
}
