package dev.cordillera.benchmark;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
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

/** Variance and volatility products through the engine, with their analytics, and nothing kept between calls. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class VarianceTransformBenchmark {
    private static final String YEAR = "{type:'CONTINUOUS',endYears:1}";
    private static final String QUARTER = "{type:'UNIFORM',endYears:0.25,periods:63}";
    private static final String SEASONED =
            "{type:'UNIFORM',startYears:" + -100.5 / 252 + ",endYears:" + 151.5 / 252 + ",periods:252}";
    private static final String CALL = "type:'VARIANCE_OPTION',optionType:'CALL'";
    private static final String CAPPED = "type:'VARIANCE_SWAP',capMultiple:2.5";
    private static final String FFT = "{type:'FFT'}";
    private static final String THREE_HALVES =
            "{type:'THREE_HALVES',v0:0.06,kappa:22.84,theta:0.218,sigma:8.56,rho:-0.99}";

    /** A contract, a model and a method. */
    public enum VarianceTransformWorkload {
        HESTON_CONTINUOUS_CALL(CALL, YEAR, Pricing.HESTON, Pricing.AUTO),
        HESTON_CONTINUOUS_VOLATILITY_PUT(
                "type:'VOLATILITY_OPTION',optionType:'PUT'", YEAR, Pricing.HESTON, Pricing.AUTO),
        THREE_HALVES_CONTINUOUS_CALL(CALL, YEAR, THREE_HALVES, Pricing.AUTO),
        THREE_HALVES_FORWARD_CALL(CALL, "{type:'CONTINUOUS',startYears:0.5,endYears:1}", THREE_HALVES, Pricing.AUTO),
        BLACK_SCHOLES_DAILY_CALL(CALL, QUARTER, Pricing.BLACK_SCHOLES, Pricing.AUTO),
        HESTON_DAILY_CALL_ON_GRID(CALL, QUARTER, Pricing.HESTON, FFT),
        HESTON_DAILY_CALL_SIMULATED(CALL, QUARTER, Pricing.HESTON, "{type:'MONTE_CARLO',tolerance:21.1}"),
        SEASONED_CAPPED_SWAP(CAPPED, SEASONED, Pricing.HESTON, Pricing.AUTO),
        SEASONED_CAPPED_SWAP_ON_GRID(CAPPED, SEASONED, Pricing.HESTON, FFT);

        final String contract;
        final String model;
        final String method;

        VarianceTransformWorkload(String terms, String schedule, String model, String method) {
            this.contract = "{" + terms + ",volatilityStrike:0.18655,vegaNotional:1e4,schedule:" + schedule + "}";
            this.model = model;
            this.method = method;
        }
    }

    @Param
    public VarianceTransformWorkload workload;

    private PayoffContract contract;
    private MarketState market;
    private ModelSpec model;
    private MethodSpec method;

    @Setup
    public void prepare() {
        contract = Pricing.read(workload.contract, PayoffContract.class);
        model = Pricing.read(workload.model, ModelSpec.class);
        method = Pricing.read(workload.method, MethodSpec.class);
        String fixings = IntStream.rangeClosed(0, 100)
                .mapToObj(day -> "{fixingYears:" + (day - 100.5) / 252 + ",price:" + (100 + 1.2 * (day % 2)) + "}")
                .collect(Collectors.joining(","));
        market = Pricing.market("{rate:0,assets:[{name:'A',spot:100,fixings:[" + fixings + "]}]}");
    }

    @Benchmark
    public PricedTrade price() {
        return Pricing.ENGINE.price(contract, market, model, method, Execution.SERIAL);
    }

    @Benchmark
    public Analytics priceWithAnalytics() {
        return price().analytics();
    }
}
