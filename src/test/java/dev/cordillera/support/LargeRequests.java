package dev.cordillera.support;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Large bodies in plain JSON, for tests of memory. */
public final class LargeRequests {
    public static final String BATCHES = "/v1/batches";
    public static final String NDJSON = "application/x-ndjson";

    private LargeRequests() {}

    /** The entries of an array or an object, without its brackets. */
    public static String entries(int count, IntFunction<String> entry) {
        return IntStream.range(0, count).mapToObj(entry).collect(Collectors.joining(","));
    }

    /** Calls under Black-Scholes, each under as many shifts of its volatility. */
    public static String book(int trades, double volatility, int scenarios, double volatilityShift) {
        String terms = Server.json("{contract:" + QuotedMarkets.european("CALL", 100, 1)
                        + ",model:{type:'BLACK_SCHOLES',volatility:" + volatility + "}}")
                .toString()
                .substring(1);
        return batch(
                entries(trades, i -> "{\"id\":\"t" + i + "\"," + terms),
                entries(scenarios, i -> "{\"name\":\"s" + i + "\",\"volatilityShift\":" + volatilityShift + "}"));
    }

    public static String batch(String trades, String scenarios) {
        return "{\"market\":" + Server.json(Pricing.MARKET) + ",\"trades\":[" + trades + "],\"scenarios\":[" + scenarios
                + "]}";
    }

    /** A quick fit with a long answer: a thousand quotes at each expiry. */
    public static String calibration(int expiries) {
        String quotes = entries(
                1000 * expiries,
                i -> "{\"expiryYears\":" + (1 + Math.floorDiv(i, 1000)) / 25.0 + ",\"strike\":" + (80 + i % 1000 / 25.0)
                        + ",\"impliedVolatility\":0.2}");
        return "{\"family\":\"BLACK_SCHOLES\",\"market\":{\"rate\":0.03,\"assets\":[{\"name\":\"A\",\"spot\":100,\"quotes\":["
                + quotes + "]}]}}";
    }
}
