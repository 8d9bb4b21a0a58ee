package dev.cordillera.contract.payoff;

import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PreparedPayoff;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A floor and a cap, infinite where absent. */
public record Bounds(double floor, double cap) {
    public static final Bounds NONE = of(null, null);

    /** How far rounding can move a ratio of two published prices. */
    private static final double ROUNDING = 1e-12;

    public static Bounds of(@Nullable Double floor, @Nullable Double cap) {
        return new Bounds(
                floor == null ? Double.NEGATIVE_INFINITY : floor, cap == null ? Double.POSITIVE_INFINITY : cap);
    }

    public double clamp(double value) {
        return Math.min(Math.max(value, floor), cap);
    }

    public boolean unbounded() {
        return floor == Double.NEGATIVE_INFINITY && cap == Double.POSITIVE_INFINITY;
    }

    /** What every value of a range is clamped to, if they share it. Rounding does not keep a range off a bound. */
    public OptionalDouble pinned(Bounds range) {
        if (range.cap <= floor + ROUNDING) {
            return OptionalDouble.of(floor);
        }
        if (range.floor >= cap - ROUNDING) {
            return OptionalDouble.of(cap);
        }
        return clamp(range.floor) == clamp(range.cap) ? OptionalDouble.of(clamp(range.cap)) : OptionalDouble.empty();
    }

    /** For positive bounds: whether a value lies between them, ends included even when rounding has moved it. */
    public boolean containsRounded(double value) {
        return value >= floor * (1 - ROUNDING) && value <= cap * (1 + ROUNDING);
    }

    /** The distance of each value from the nearer bound: positive between them, negative outside. */
    public void depth(double[] values, double[] out) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = Math.min(values[p] - floor, cap - values[p]);
        }
    }

    /** Clamps a row into the outcome's payoff, and records its depth as the moneyness. */
    public void settle(double[] values, BlockOutcome outcome) {
        if (!unbounded()) {
            depth(values, outcome.moneyness());
        }
        PathRows.clamp(outcome.payoff(), values, floor, cap);
    }

    /**
     * Roughly the chance that each value ends between the bounds, if it has yet to move by about a deviation. That is the
     * delta of the clamped value. The curve is a cheap sigmoid with the normal's slope, since a control needs no more.
     */
    public void delta(double[] values, double[] deviations, double[] out) {
        Arrays.fill(out, (Double.isFinite(floor) ? 0 : 0.5) + (Double.isFinite(cap) ? 0 : 0.5));
        if (Double.isFinite(floor)) {
            addSigmoid(out, 0.5, values, floor, deviations);
        }
        if (Double.isFinite(cap)) {
            addSigmoid(out, -0.5, values, cap, deviations);
        }
    }

    private static void addSigmoid(double[] out, double weight, double[] values, double bound, double[] deviations) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double distance = values[p] - bound;
            out[p] += weight
                    * distance
                    / Math.sqrt(distance * distance + Math.PI / 2 * deviations[p] * deviations[p] + 1e-200);
        }
    }

    public PreparedPayoff.PayoffKink kink(double slope) {
        return unbounded() || floor == cap ? PreparedPayoff.PayoffKink.NONE : new PreparedPayoff.PayoffKink(slope, 0);
    }
}
