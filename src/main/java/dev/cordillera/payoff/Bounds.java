package dev.cordillera.payoff;

import org.jspecify.annotations.Nullable;

/** A floor and a cap, infinite where absent. They bound a payment in a term sheet, or the values of an expression. */
public record Bounds(double floor, double cap) {
    public static final Bounds NONE = of(null, null);

    static final Bounds NOT_NEGATIVE = of(0.0, null);

    public static Bounds of(@Nullable Double floor, @Nullable Double cap) {
        return new Bounds(
                floor == null ? Double.NEGATIVE_INFINITY : floor, cap == null ? Double.POSITIVE_INFINITY : cap);
    }

    /** An end that is NaN, as infinity less infinity is, bounds nothing. */
    static Bounds between(double floor, double cap) {
        return new Bounds(
                Double.isNaN(floor) ? Double.NEGATIVE_INFINITY : floor,
                Double.isNaN(cap) ? Double.POSITIVE_INFINITY : cap);
    }

    public double clamp(double value) {
        return Math.min(Math.max(value, floor), cap);
    }

    public boolean unbounded() {
        return floor == Double.NEGATIVE_INFINITY && cap == Double.POSITIVE_INFINITY;
    }

    /** The largest absolute value within them. */
    double magnitude() {
        return Math.max(-floor, cap);
    }

    Bounds hull(Bounds other) {
        return between(Math.min(floor, other.floor), Math.max(cap, other.cap));
    }

    Bounds plus(Bounds other) {
        return between(floor + other.floor, cap + other.cap);
    }

    Bounds times(Bounds other) {
        double first = product(floor, other.floor);
        double second = product(floor, other.cap);
        double third = product(cap, other.floor);
        double fourth = product(cap, other.cap);
        return between(
                Math.min(Math.min(first, second), Math.min(third, fourth)),
                Math.max(Math.max(first, second), Math.max(third, fourth)));
    }

    private static double product(double first, double second) {
        return first == 0 || second == 0 ? 0 : first * second;
    }

    Bounds reciprocal() {
        if (floor >= 0) {
            return between(1 / Math.abs(cap), 1 / Math.abs(floor));
        }
        return cap <= 0 ? between(-1 / Math.abs(cap), 1 / floor) : NONE;
    }
}
