package dev.cordillera.support;

import dev.cordillera.market.Black;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.OptionType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * American and European prices on a spot of 100 by an explicit trinomial tree, which shares no code with the conversion. The tree is in the
 * logarithm of the price less its dividends to come, over that part's forward.
 *
 * @param cash the dividends, by ex-time in years
 * @param volatility of time and the tree's variable; at most {@link #MAX_VOLATILITY}
 */
public record TrinomialTree(double rate, double borrow, Map<Double, Double> cash, DoubleBinaryOperator volatility) {
    public static final double SPOT = 100;

    private static final double MAX_VOLATILITY = 0.6;
    private static final int STEPS = 4_000;

    public TrinomialTree {
        cash = new TreeMap<>(cash);
    }

    /** The same amount every quarter for two years, first after an eighth of a year. */
    public static Map<Double, Double> quarterly(double amount) {
        return IntStream.range(0, 8).boxed().collect(Collectors.toMap(i -> 0.125 + i / 4.0, i -> amount));
    }

    public static TrinomialTree flat(double rate, double borrow, Map<Double, Double> cash, double volatility) {
        return new TrinomialTree(rate, borrow, cash, (time, x) -> volatility);
    }

    /** 25% at the money, rising to 50% below it and falling to 15% above. */
    public static TrinomialTree skewed(double rate, double borrow, Map<Double, Double> cash) {
        return new TrinomialTree(rate, borrow, cash, (time, x) -> 0.15 + 0.35 / (1 + 2.5 * StrictMath.exp(6.5 * x)));
    }

    public double forward(double years) {
        return (SPOT - toCome(0)) * StrictMath.exp((rate - borrow) * years) + toCome(years);
    }

    private double toCome(double time) {
        double sum = 0;
        for (Map.Entry<Double, Double> each : cash.entrySet()) {
            sum += each.getKey() > time + 1e-9
                    ? each.getValue() * Math.exp((borrow - rate) * (each.getKey() - time))
                    : 0;
        }
        return sum;
    }

    /** The volatility of a European option on the price less its dividends to come. */
    public double europeanVolatility(double years, double strike) {
        double forward = forward(years);
        OptionType type = strike < forward ? OptionType.PUT : OptionType.CALL;
        double price = price(type, years, strike, ExerciseStyle.EUROPEAN) * StrictMath.exp(rate * years);
        return Black.impliedDeviation(type, forward - toCome(years), strike - toCome(years), price)
                        .orElseThrow()
                / Math.sqrt(years);
    }

    /** Over each tenth of the option's life, the volatility is that of the tenth's middle. */
    public double price(OptionType type, double years, double strike, ExerciseStyle exercise) {
        double step = years / STEPS;
        double spacing = MAX_VOLATILITY * Math.sqrt(step);
        int half = (int) (4.5 * Math.sqrt(STEPS));
        double[] levels = IntStream.rangeClosed(-half, half)
                .mapToDouble(i -> StrictMath.exp(i * spacing))
                .toArray();
        double[] values = new double[levels.length];
        double[] up = new double[levels.length];
        double upFactor = levels[half + 1];
        double pureSpot = SPOT - toCome(0);
        double discount = StrictMath.exp(-rate * step);
        // The payoff is averaged over each node's cell, so that the price does not depend on where the strike falls.
        double endFloor = toCome(years);
        double endPure = forward(years) - endFloor;
        for (int part = -10; part <= 10; part++) {
            double shift = StrictMath.exp(spacing * part / 21 - spacing * spacing / 24);
            Arrays.setAll(values, i -> values[i] + type.payoff(endPure * levels[i] * shift + endFloor, strike) / 21);
        }
        for (int n = STEPS - 1; n >= 0; n--) {
            if ((n + 1) % (STEPS / 10) == 0) {
                double middle = (n + 1) * step - years / 20;
                Arrays.setAll(
                        up,
                        i -> Math.pow(volatility.applyAsDouble(middle, (i - half) * spacing), 2)
                                * step
                                / (spacing * spacing * (1 + upFactor)));
            }
            double floor = toCome(n * step);
            double pure = pureSpot * StrictMath.exp((rate - borrow) * n * step);
            double below = values[0];
            for (int i = 1; i < levels.length - 1; i++) {
                double here = values[i];
                double held = discount * (here + up[i] * (values[i + 1] - here + upFactor * (below - here)));
                double exercised = type.sign() * (pure * levels[i] + floor - strike);
                values[i] = exercise == ExerciseStyle.AMERICAN && exercised > held ? exercised : held;
                below = here;
            }
        }
        return values[half];
    }

    /** An American quote at the tree's price, as terse JSON. */
    public String quote(OptionType type, double years, double strike) {
        return "{expiryYears:" + years + ",strike:" + strike + ",optionType:'" + type + "',exercise:'AMERICAN',price:"
                + price(type, years, strike, ExerciseStyle.AMERICAN) + "}";
    }

    /** Strikes from two deviations below the forward to 1.6 above, in whole cents. */
    public double[] strikes(double years) {
        return IntStream.rangeClosed(-5, 4)
                .mapToDouble(i -> Math.floor(100 * forward(years) * Math.exp(0.1 * i * Math.sqrt(years))) / 100)
                .toArray();
    }

    /** The call and the put at each of {@link #strikes}. */
    public List<String> chain(double... expiries) {
        List<String> quotes = new ArrayList<>();
        for (double years : expiries) {
            for (double strike : strikes(years)) {
                Arrays.stream(OptionType.values()).forEach(type -> quotes.add(quote(type, years, strike)));
            }
        }
        return quotes;
    }

    /** A market with the tree's rate and dividends. {@code carry} is empty, or fields of the asset that end in a comma. */
    public String market(String carry, List<String> quotes) {
        String dividends = cash.entrySet().stream()
                .map(each -> "{exYears:" + each.getKey() + ",amount:" + each.getValue() + "}")
                .collect(Collectors.joining(","));
        return "{rate:" + rate + ",assets:[{name:'A',spot:100," + carry + "dividends:[" + dividends + "],quotes:["
                + String.join(",", quotes) + "]}]}";
    }
}
