package dev.cordillera.support;

import static dev.cordillera.support.Trades.uniform;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Variance products in the terse JSON of {@link Pricing}, each paying one unit of variance or of volatility. */
public final class VarianceTrades {
    public static final String FLAT = "{rate:0,assets:[{name:'A',spot:100}]}";
    public static final String QUARTER = uniform(0, 0.25, 63);
    public static final String FORWARD = uniform(0.25, 0.5, 21);

    /** Three periods are fixed, 40% of the fourth has passed, and 20 whole ones follow. */
    public static final String SEASONED = uniform(-0.034, 0.206, 24);

    /** For {@link #SEASONED}: the spot has fallen 4% since its last fixing. */
    public static final String FIXED = "{rate:0.03,assets:[{name:'A',spot:96,fixings:[{fixingYears:-0.034,price:100},"
            + "{fixingYears:-0.024,price:102},{fixingYears:-0.014,price:99},{fixingYears:-0.004,price:100}]}]}";

    private static final Map<List<String>, Double> TRANSFORMS = new ConcurrentHashMap<>();

    private VarianceTrades() {}

    /** The price by FFT, worked out once. */
    public static double byTransform(String contract, String market, String model) {
        return TRANSFORMS.computeIfAbsent(
                List.of(contract, market, model),
                key -> Pricing.price(contract, market, model, "{type:'FFT'}")
                        .presentValue()
                        .value());
    }

    public static String varianceOption(String type, double volatilityStrike, String schedule) {
        return "{type:'VARIANCE_OPTION',optionType:'%s',volatilityStrike:%s,varianceNotional:1e-4,schedule:%s}"
                .formatted(type, volatilityStrike, schedule);
    }

    public static String volatilityOption(String type, double strike, String schedule) {
        return "{type:'VOLATILITY_OPTION',optionType:'%s',volatilityStrike:%s,vegaNotional:0.01,schedule:%s}"
                .formatted(type, strike, schedule);
    }

    /** More terms come with their leading comma. */
    public static String varianceSwap(String schedule, String terms) {
        return "{type:'VARIANCE_SWAP',volatilityStrike:0.2,varianceNotional:1e-4,schedule:%s%s}"
                .formatted(schedule, terms);
    }

    public static String volatilitySwap(String schedule, String terms) {
        return "{type:'VOLATILITY_SWAP',volatilityStrike:0.2,vegaNotional:0.01,schedule:%s%s}"
                .formatted(schedule, terms);
    }

    public static String marketFor(String contract) {
        return contract.contains(SEASONED) ? FIXED : Pricing.MARKET;
    }

    public static String simulation(String options) {
        return "{type:'MONTE_CARLO'," + options + "}";
    }
}
