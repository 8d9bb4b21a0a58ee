package dev.cordillera.benchmark;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.math.GammaQuantile;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Mountain ranges on one core, on Variance Gamma assets that each have their own nu and share a common clock. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class GammaBasketBenchmark {
    private static final String HIMALAYA = "type:'HIMALAYA',aggregation:'AVERAGE',globalFloor:0";
    private static final String ANNAPURNA = "type:'ANNAPURNA',lowerBarrier:0.6,coupon:0.2,strike:1";
    private static final String FIXED_PATHS = "{type:'MONTE_CARLO',paths:32768}";

    private final GammaBasketRequest himalaya =
            GammaBasketRequest.of(HIMALAYA, 10, 10, "{type:'MONTE_CARLO',tolerance:2e-4}");
    private final GammaBasketRequest small = GammaBasketRequest.of(ANNAPURNA, 5, 6, FIXED_PATHS);
    private final GammaBasketRequest large = GammaBasketRequest.of(ANNAPURNA, 50, 60, FIXED_PATHS);

    @Benchmark
    public double himalayaOfTenAssetsAndTenDates() {
        return himalaya.price();
    }

    @Benchmark
    public double annapurnaOfFiveAssetsAndSixDates() {
        return small.price();
    }

    /** A hundred times the asset-dates of the small one, on as many paths. */
    @Benchmark
    public double annapurnaOfFiftyAssetsAndSixtyDates() {
        return large.price();
    }

    /** The table that each distinct shape needs. */
    @Benchmark
    public GammaQuantile gammaTable() {
        return new GammaQuantile(0.4);
    }

    private record GammaBasketRequest(PayoffContract contract, MarketState market, ModelSpec model, MethodSpec method) {
        static GammaBasketRequest of(String terms, int assets, int dates, String method) {
            String schedule = "{type:'UNIFORM',startYears:0,endYears:2,periods:" + dates + "}";
            String marginals = list(
                    assets,
                    i -> "{asset:'A%s',model:{type:'VARIANCE_GAMMA',sigma:%s,nu:%s,theta:-0.2}}"
                            .formatted(i, 0.2 + 0.15 * i / assets, 0.15 + 0.15 * i / assets));
            String correlation = list(assets, i -> list(assets, j -> i == j ? "1" : "0.6"));
            return new GammaBasketRequest(
                    Pricing.read("{" + terms + ",notional:1,schedule:" + schedule + "}", PayoffContract.class),
                    Pricing.market("{rate:0.03,assets:" + list(assets, i -> "{name:'A" + i + "',spot:100}") + "}"),
                    Pricing.read(
                            "{type:'BASKET',commonNu:0.4,marginals:" + marginals + ",correlation:" + correlation + "}",
                            ModelSpec.class),
                    Pricing.read(method, MethodSpec.class));
        }

        double price() {
            return Pricing.ENGINE
                    .price(contract, market, model, method, Execution.SERIAL)
                    .presentValue()
                    .value();
        }

        private static String list(int size, IntFunction<String> entry) {
            return IntStream.range(0, size).mapToObj(entry).collect(Collectors.joining(",", "[", "]"));
        }
    }
}
