package dev.cordillera.benchmark;

import dev.cordillera.math.Execution;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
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

/** Named contracts against the same payoffs as scripts, on the same paths, without controls, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class ScriptBenchmark {
    private static final String METHOD = "{type:'MONTE_CARLO',paths:32768,controlVariates:false}";
    private static final String LAST = "'if':'period == periods',pay:";

    @Param({"VARIANCE_CALL", "ACCUMULATOR", "ATLAS", "ANNAPURNA"})
    public String contract;

    @Param({"false", "true"})
    public boolean scripted;

    private ResolvedTrade inputs;
    private MethodSpec method;

    /** One payoff, written both ways. */
    private record Twins(String schedule, String named, String steps, int assets, String model) {}

    private Twins twins() {
        String basket = PeerWorkloads.lognormalBasket(5, 5, 0.5);
        return switch (contract) {
            case "VARIANCE_CALL" ->
                new Twins(
                        Trades.uniform(0, 0.25, 63),
                        "type:'VARIANCE_OPTION',optionType:'CALL',varianceStrike:0.0348,varianceNotional:1e-4",
                        "{set:'x',to:'x + 4 * pow(ln(price[0] / previous[0]), 2)'},{" + LAST + "'max(x - 0.0348, 0)'}",
                        1,
                        Pricing.HESTON);
            case "ACCUMULATOR" ->
                new Twins(
                        Trades.uniform(0, 3, 12),
                        "type:'CLIQUET',notional:1,localFloor:-0.02,localCap:0.02,globalFloor:0",
                        "{set:'x',to:'x + clamp(price[0] / previous[0] - 1, -0.02, 0.02)'},{" + LAST + "'max(x, 0)'}",
                        1,
                        Pricing.HESTON);
            case "ATLAS" ->
                new Twins(
                        Trades.uniform(0, 2, 1),
                        "type:'ATLAS',notional:1,strike:1,dropWorst:1,dropBest:1",
                        "{pay:'max((sum(performance) - min(performance) - max(performance)) / 3 - 1, 0)'}",
                        5,
                        basket);
            case "ANNAPURNA" ->
                new Twins(
                        Trades.uniform(0, 1, 52),
                        "type:'ANNAPURNA',notional:1,strike:1,coupon:0.1,lowerBarrier:0.6",
                        "{'if':'min(performance) < 0.6',set:'x',to:'1'},{" + LAST
                                + "'x == 0 ? 0.1 : max(mean(performance) - 1, 0)'}",
                        5,
                        basket);
            default -> throw new IllegalArgumentException(contract);
        };
    }

    @Setup
    public void prepare() {
        Twins twins = twins();
        String terms = scripted
                ? "{type:'SCRIPTED',notional:1,variables:{x:0},events:[{schedule:" + twins.schedule + ",steps:["
                        + twins.steps + "]}]}"
                : "{" + twins.named + ",schedule:" + twins.schedule + "}";
        String market =
                "{rate:0.03,assets:" + PeerWorkloads.list(twins.assets, i -> "{name:'A" + i + "',spot:100}") + "}";
        inputs = Pricing.price(terms, market, twins.model, METHOD).trade();
        method = Pricing.read(METHOD, MethodSpec.class);
    }

    @Benchmark
    public PricedTrade price() {
        return Pricing.ENGINE.price(inputs.contract(), inputs.market(), inputs.model(), method, Execution.SERIAL);
    }
}
