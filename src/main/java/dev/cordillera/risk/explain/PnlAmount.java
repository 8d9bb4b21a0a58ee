package dev.cordillera.risk.explain;

import dev.cordillera.pricing.Estimate;
import java.util.Map;
import java.util.TreeMap;

/** An amount of currency and its error. Errors are added, and not their squares, since prices on one seed can err together. */
public record PnlAmount(double value, double error) {
    static final PnlAmount ZERO = new PnlAmount(0, 0);

    static PnlAmount of(Estimate estimate) {
        return new PnlAmount(estimate.value(), estimate.error());
    }

    PnlAmount plus(PnlAmount other) {
        return new PnlAmount(value + other.value, error + other.error);
    }

    PnlAmount times(double factor) {
        // Adding zero turns -0.0 into 0.0.
        return new PnlAmount(factor * value + 0.0, Math.abs(factor) * error);
    }

    /** The sums by key, in the keys' order. */
    static <K extends Enum<K>> Map<K, PnlAmount> sums(Map<K, PnlAmount> first, Map<K, PnlAmount> second) {
        Map<K, PnlAmount> sums = new TreeMap<>(first);
        second.forEach((key, amount) -> sums.merge(key, amount, PnlAmount::plus));
        return sums;
    }

    static <K extends Enum<K>> Map<K, PnlAmount> scaled(Map<K, PnlAmount> amounts, double factor) {
        Map<K, PnlAmount> scaled = new TreeMap<>(amounts);
        scaled.replaceAll((key, amount) -> amount.times(factor));
        return scaled;
    }
}
