package dev.cordillera.benchmark;

import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.GAMMA;
import static dev.cordillera.risk.GreekName.RHO;
import static dev.cordillera.risk.GreekName.THETA;
import static dev.cordillera.risk.GreekName.VEGA;

import dev.cordillera.math.Execution;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.Greeks;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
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

/** A price alone, and the same price with its Greeks, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class GreeksBenchmark {
    /** Five Greeks of a 3-month daily Heston variance call; all deltas and vegas of a 10-asset Black-Scholes Atlas. */
    @Param({"FRESH_CALL", "RUNNING_CALL", "SIMULATED_CALL", "ATLAS"})
    public String trade;

    private Supplier<PricedTrade> pricer;
    private List<GreekName> names;

    @Setup
    public void makeTrade() {
        if (trade.equals("ATLAS")) {
            names = List.of(DELTA, VEGA);
            pricer = pricer(
                    "{type:'ATLAS',dropWorst:2,dropBest:2,strike:1,notional:1,schedule:{type:'UNIFORM',endYears:3,periods:1},initialLevels:"
                            + PeerWorkloads.list(10, i -> "{asset:'A" + i + "',level:100}") + "}",
                    "{rate:0.03,assets:" + PeerWorkloads.list(10, i -> "{name:'A" + i + "',spot:" + (95 + i) + "}")
                            + "}",
                    PeerWorkloads.lognormalBasket(10, 2, 0.5),
                    Pricing.AUTO);
            return;
        }
        double start = trade.equals("FRESH_CALL") ? 0 : -0.002;
        names = List.of(DELTA, GAMMA, VEGA, THETA, RHO);
        pricer = pricer(
                "{type:'VARIANCE_OPTION',optionType:'CALL',volatilityStrike:0.1865,vegaNotional:10000,%sschedule:{type:'UNIFORM',startYears:%s,endYears:%s,periods:63}}"
                        .formatted(start < 0 ? "initialLevel:99," : "", start, start + 0.25),
                Pricing.MARKET,
                Pricing.HESTON,
                trade.equals("SIMULATED_CALL") ? "{type:'MONTE_CARLO'}" : Pricing.AUTO);
    }

    private static Supplier<PricedTrade> pricer(String contract, String market, String model, String method) {
        PricedTrade first = Pricing.price(contract, market, model, method);
        ResolvedTrade inputs = first.trade();
        MethodSpec asked = Pricing.read(method, MethodSpec.class);
        return () -> Pricing.ENGINE.price(inputs.contract(), inputs.market(), inputs.model(), asked, Execution.SERIAL);
    }

    @Benchmark
    public PricedTrade price() {
        return pricer.get();
    }

    @Benchmark
    public Greeks priceAndGreeks() {
        return Greeks.of(pricer.get(), names, GreekEstimator.AUTO, asset -> Optional.empty());
    }
}
