package dev.cordillera.benchmark;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.SurfaceFitter;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.math.Execution;
import dev.cordillera.model.LocalStochastic;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/** The surface and the leverage function on one core, past their caches, and a path-step under each model. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
public class SurfaceBenchmark {
    private static final int PATHS = 65_536;
    private static final int STEPS = 63;

    /** The bias probe runs 4,096 paths at two steps a day, and each variant an eighth of the paths. */
    private static final int PROBE_STEPS = 4_096 * 2 * STEPS;

    private static final int VARIANT_STEPS = PATHS / 8 * STEPS;

    private static final String BATES =
            "{type:'BATES',v0:0.03,kappa:2,theta:0.045,sigma:0.7,rho:-0.7,jumpIntensity:0.6,jumpMean:-0.12,jumpVolatility:0.1}";

    /** 50 expiries from a day to five years, with 140 bids and asks each. */
    private final Underlying chain = Pricing.market(QuotedMarkets.withSpreads(
                    BATES,
                    140,
                    IntStream.rangeClosed(1, 50)
                            .mapToDouble(i -> i / 365.0 + 5 * Math.pow(i / 50.0, 4))
                            .toArray()))
            .underlying(null, "");

    private final MarketState market = Pricing.market(QuotedMarkets.wide(Pricing.HESTON, 25, 0.05, 0.125, 0.25, 0.5));
    private final PayoffContract call = Pricing.read(
            "{type:'VARIANCE_OPTION',optionType:'CALL',volatilityStrike:0.1865,vegaNotional:10000,schedule:{type:'UNIFORM',endYears:0.25,periods:63}}",
            PayoffContract.class);
    private final MethodSpec method = Pricing.read(
            "{type:'MONTE_CARLO',paths:" + PATHS + ",stepsPerYear:252,controlVariates:false}", MethodSpec.class);
    private final ModelSpec local = Pricing.read("{type:'LOCAL_VOLATILITY'}", ModelSpec.class);
    private final ModelSpec overHeston =
            Pricing.read("{type:'LOCAL_STOCHASTIC',stochastic:" + Pricing.HESTON + "}", ModelSpec.class);
    private final ModelSpec overBergomi = Pricing.read(
            "{type:'LOCAL_STOCHASTIC',mixing:0.7,stochastic:{type:'BERGOMI_TWO_FACTOR',forwardVariances:[{endYears:1,variance:0.04}],"
                    + "nu:1.74,theta:0.245,k1:5.35,k2:0.28,rho12:0,rhoSpot1:-0.759,rhoSpot2:-0.487}}",
            ModelSpec.class);
    private double mixing = 0.5;

    @Benchmark
    public LocalVolatilitySurface sevenThousandQuotes() {
        return SurfaceFitter.fit(AssetSurface.quotes(chain, QuoteSheet.of(chain)), Execution.SERIAL);
    }

    /** A year on the fewest particles. Each call has another mixing weight, which no cache holds. */
    @Benchmark
    public OptionalDouble leverage() {
        mixing = Math.nextUp(mixing);
        return new LocalStochastic(((LocalStochastic) overHeston).stochastic(), mixing)
                .dynamics(market.underlying(null, ""))
                .find(Simulable.class)
                .orElseThrow()
                .leverageMiss(1, PathPreparation.upTo(1, Execution.SERIAL));
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    @OperationsPerInvocation(PATHS * STEPS + PROBE_STEPS + 3 * VARIANT_STEPS)
    public PricedTrade localVolatilityStep() {
        return Pricing.ENGINE.price(call, market, local, method, Execution.SERIAL);
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    @OperationsPerInvocation(PATHS * STEPS + PROBE_STEPS + 7 * VARIANT_STEPS)
    public PricedTrade leveragedHestonStep() {
        return Pricing.ENGINE.price(call, market, overHeston, method, Execution.SERIAL);
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    @OperationsPerInvocation(PATHS * STEPS + PROBE_STEPS + 7 * VARIANT_STEPS)
    public PricedTrade leveragedBergomiStep() {
        return Pricing.ENGINE.price(call, market, overBergomi, method, Execution.SERIAL);
    }
}
