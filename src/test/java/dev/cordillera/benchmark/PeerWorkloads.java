package dev.cordillera.benchmark;

import dev.cordillera.support.Pricing;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Requests for the peer workloads, each with two neighbours, in the terse JSON of the tests. */
final class PeerWorkloads {
    private static final String FLAT = "{rate:0,assets:[{name:'A',spot:100}]}";
    private static final String OTHER_HESTON = "{type:'HESTON',v0:0.05,kappa:2,theta:0.04,sigma:0.5,rho:-0.7}";
    private static final String QUARTER = "schedule:{type:'UNIFORM',endYears:0.25,periods:63}";
    private static final String RUNNING =
            "initialLevel:99,schedule:{type:'UNIFORM',startYears:-0.002,endYears:0.248,periods:63}";
    private static final String YEAR = "schedule:{type:'CONTINUOUS',endYears:1}";
    private static final String ACCUMULATOR = "type:'CLIQUET',localFloor:-0.02,localCap:0.02,globalFloor:0,";
    private static final String QUARTERLY = "schedule:{type:'UNIFORM',endYears:3,periods:12}";

    /** A price request. A simulation's tolerance is 0.1% of its value. */
    record WorkloadRequest(String contract, String market, String model, String method) {
        String json() {
            return "{contract:%s,market:%s,model:%s,method:%s}".formatted(contract, market, model, method);
        }
    }

    private PeerWorkloads() {}

    static WorkloadRequest named(String name) {
        return switch (name) {
            case "W1" -> option("CALL", QUARTER, Pricing.HESTON, simulated(21.1));
            case "W1_PUT" -> option("PUT", QUARTER, Pricing.HESTON, simulated(21.1));
            case "W1_RUNNING_OTHER_MODEL" -> option("CALL", RUNNING, OTHER_HESTON, simulated(47.2));
            case "W2" -> himalaya("globalFloor:0", 0.5, 1.31e-4);
            case "W2_LOCAL_FLOOR" -> himalaya("localFloor:0", 0.5, 1.92e-4);
            case "W2_OTHER_CORRELATION" -> himalaya("globalFloor:0", 0.8, 1.55e-4);
            case "W3" -> cliquet(ACCUMULATOR + QUARTERLY, Pricing.HESTON, 4.14e-5);
            case "W3_RUNNING" ->
                cliquet(
                        ACCUMULATOR
                                + "initialLevel:97,schedule:{type:'UNIFORM',startYears:-0.1,endYears:2.9,periods:12}",
                        Pricing.HESTON,
                        4.5e-5);
            case "W3_OTHER_MODEL" -> cliquet(ACCUMULATOR + QUARTERLY, OTHER_HESTON, 4.45e-5);
            case "W6" -> option("CALL", YEAR, Pricing.HESTON.replace("0.39", "0.25"), Pricing.AUTO);
            case "W6_PUT_BEYOND_FELLER" -> option("PUT", YEAR, Pricing.HESTON, Pricing.AUTO);
            case "W6_FORWARD_START" ->
                option("CALL", "schedule:{type:'CONTINUOUS',startYears:0.5,endYears:1}", OTHER_HESTON, Pricing.AUTO);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static WorkloadRequest option(String type, String schedule, String model, String method) {
        String contract = "{type:'VARIANCE_OPTION',optionType:'%s',varianceStrike:0.0348,vegaNotional:1e4,%s}";
        return new WorkloadRequest(contract.formatted(type, schedule), FLAT, model, method);
    }

    private static WorkloadRequest cliquet(String terms, String model, double tolerance) {
        return new WorkloadRequest("{notional:1," + terms + "}", FLAT, model, simulated(tolerance));
    }

    private static WorkloadRequest himalaya(String bound, double correlation, double tolerance) {
        return new WorkloadRequest(
                "{type:'HIMALAYA',aggregation:'AVERAGE',notional:1,schedule:{type:'UNIFORM',endYears:5,periods:5},"
                        + bound + "}",
                "{rate:0,assets:" + list(5, i -> "{name:'A" + i + "',spot:100}") + "}",
                lognormalBasket(5, 5, correlation),
                simulated(tolerance));
    }

    /** Assets A0, A1 and so on, whose volatilities rise from 20% by the given points. */
    static String lognormalBasket(int assets, int points, double correlation) {
        return "{type:'BASKET',marginals:"
                + list(
                        assets,
                        i -> "{asset:'A" + i + "',model:{type:'BLACK_SCHOLES',volatility:0." + (20 + points * i) + "}}")
                + ",correlation:" + list(assets, i -> list(assets, j -> i == j ? "1" : "" + correlation)) + "}";
    }

    static String list(int size, IntFunction<String> entry) {
        return IntStream.range(0, size).mapToObj(entry).collect(Collectors.joining(",", "[", "]"));
    }

    private static String simulated(double tolerance) {
        return "{type:'MONTE_CARLO',tolerance:" + tolerance + "}";
    }
}
