package dev.cordillera.files.chain;

import dev.cordillera.market.OptionType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An option's terms, before it is known whether its value is a price or a volatility.
 *
 * @param forward the forward that its row states
 * @param value the number in its value column, or the mean of bid and ask; 0 if there is none
 */
record OptionTerms(
        RawOption row,
        String root,
        ChainExpiry expiry,
        double strike,
        @Nullable OptionType type,
        OptionalDouble forward,
        double value) {

    /** The options of one expiry, root and type. */
    record SmileKey(
            ChainExpiry expiry, String root, @Nullable OptionType type) {}

    OptionTerms withStrike(double newStrike) {
        return new OptionTerms(row, root, expiry, newStrike, type, forward, value);
    }

    /** The positive values of each expiry, root and type, by strike. */
    static Map<SmileKey, NavigableMap<Double, Double>> smiles(Collection<OptionTerms> options) {
        Map<SmileKey, NavigableMap<Double, Double>> smiles = new LinkedHashMap<>();
        for (OptionTerms option : options) {
            if (option.value > 0) {
                smiles.computeIfAbsent(new SmileKey(option.expiry, option.root, option.type), key -> new TreeMap<>())
                        .put(option.strike, option.value);
            }
        }
        return smiles;
    }

    /**
     * The median fall of call less put per unit of strike, where two strikes have both. It is the discount factor for
     * prices in the unit of the strikes, and near 0 for volatilities.
     */
    static OptionalDouble paritySlope(Collection<OptionTerms> options) {
        Map<SmileKey, NavigableMap<Double, Double>> smiles = smiles(options);
        List<Double> slopes = new ArrayList<>();
        smiles.forEach((key, calls) -> {
            NavigableMap<Double, Double> puts = smiles.get(new SmileKey(key.expiry, key.root, OptionType.PUT));
            if (key.type == OptionType.CALL && puts != null) {
                double[][] gaps = calls.entrySet().stream()
                        .filter(call -> puts.containsKey(call.getKey()))
                        .map(call ->
                                new double[] {call.getKey(), call.getValue() - puts.getOrDefault(call.getKey(), 0.0)})
                        .toArray(double[][]::new);
                int half = (gaps.length + 1) / 2;
                for (int i = 0; i + half < gaps.length; i++) {
                    slopes.add((gaps[i][1] - gaps[i + half][1]) / (gaps[i + half][0] - gaps[i][0]));
                }
            }
        });
        return slopes.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(PutCallParityFit.median(slopes.stream().mapToDouble(Double::doubleValue)));
    }
}
