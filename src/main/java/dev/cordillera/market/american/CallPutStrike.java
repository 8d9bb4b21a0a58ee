package dev.cordillera.market.american;

import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * A call and a put that are priced at one strike and expiry.
 *
 * @param call its place in the quotes
 * @param put its place in the quotes
 */
public record CallPutStrike(int call, int put) {
    /** The strikes that give an expiry's forward: enough for a median to survive two stale ones. */
    private static final int NEAR_STRIKES = 5;

    /** A strike is near the money while the call less the put is below this share of their sum, which is to about 0.7 deviations. */
    private static final double NEAR_SHARE = 0.7;

    /** The few strikes at which the call and the put cost most nearly the same, the nearest first. It needs no forward. */
    public static List<CallPutStrike> nearTheMoney(List<Quote> quotes, List<Integer> indices) {
        List<CallPutStrike> nearest = all(quotes, indices)
                .sorted(Comparator.comparingDouble(pair -> pair.imbalance(quotes)))
                .limit(NEAR_STRIKES)
                .toList();
        return nearest.stream()
                .filter(pair -> pair.equals(nearest.get(0)) || pair.imbalance(quotes) < NEAR_SHARE)
                .toList();
    }

    /** The few strikes nearest the spot, where neither side is near to exercise however far the forward is. */
    static Stream<CallPutStrike> nearTheSpot(List<Quote> quotes, List<Integer> indices, double spot) {
        return all(quotes, indices)
                .filter(pair -> Stream.of(quotes.get(pair.call), quotes.get(pair.put))
                        .allMatch(quote -> quote.bidOrPrice()
                                > Objects.requireNonNull(quote.optionType()).payoff(spot, quote.strike())))
                .sorted(Comparator.comparingDouble(
                        pair -> Math.abs(quotes.get(pair.call).strike() - spot)))
                .limit(NEAR_STRIKES);
    }

    private static Stream<CallPutStrike> all(List<Quote> quotes, List<Integer> indices) {
        Map<Double, Integer> puts = side(quotes, indices, OptionType.PUT);
        return side(quotes, indices, OptionType.CALL).entrySet().stream()
                .filter(call -> puts.containsKey(call.getKey()))
                .map(call -> new CallPutStrike(call.getValue(), Objects.requireNonNull(puts.get(call.getKey()))));
    }

    private static Map<Double, Integer> side(List<Quote> quotes, List<Integer> indices, OptionType type) {
        Map<Double, Integer> byStrike = new TreeMap<>();
        for (int index : indices) {
            Quote quote = quotes.get(index);
            if (quote.optionType() == type && quote.impliedVolatility() == null && quote.hasMarket()) {
                byStrike.putIfAbsent(quote.strike(), index);
            }
        }
        return byStrike;
    }

    /** The median of the forwards that put-call parity gives at some strikes, leaving out any that has lost a bid. */
    static OptionalDouble forward(List<CallPutStrike> strikes, List<Quote> european, double discountFactor) {
        double[] forwards = strikes.stream()
                .filter(pair -> pair.hasMarkets(european))
                .mapToDouble(pair -> european.get(pair.call).strike() + pair.difference(european) / discountFactor)
                .toArray();
        return forwards.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(new Median().evaluate(forwards));
    }

    boolean hasMarkets(List<Quote> quotes) {
        return quotes.get(call).hasMarket() && quotes.get(put).hasMarket();
    }

    boolean isAmerican(List<Quote> quotes) {
        return quotes.get(call).exercise() == ExerciseStyle.AMERICAN
                || quotes.get(put).exercise() == ExerciseStyle.AMERICAN;
    }

    /** How far the call less the put may lie from its middle. */
    double halfSpread(List<Quote> quotes) {
        return IntStream.of(call, put)
                .mapToDouble(i -> quotes.get(i).askOrPrice() - quotes.get(i).midPrice())
                .sum();
    }

    private double difference(List<Quote> quotes) {
        return quotes.get(call).midPrice() - quotes.get(put).midPrice();
    }

    private double imbalance(List<Quote> quotes) {
        return Math.abs(difference(quotes))
                / (quotes.get(call).midPrice() + quotes.get(put).midPrice());
    }
}
