package dev.cordillera.math;

/**
 * Three variables' correlations, with the third written as a partial correlation: what is left of it once the variable
 * that the other two share is taken out. Every partial correlation from -1 to 1 gives a possible matrix.
 */
public final class PartialCorrelation {
    private PartialCorrelation() {}

    /** The partial correlation, held from -1 to 1. It is 0 where the first two leave the third no choice. */
    public static double of(double first, double second, double third) {
        double room = room(first, second);
        return room > 0 ? clamped((third - first * second) / room) : 0;
    }

    /** The third correlation. */
    public static double third(double first, double second, double partial) {
        return clamped(first * second + partial * room(first, second));
    }

    /** The possible third correlation that is nearest to a wanted one. */
    public static double nearestThird(double first, double second, double wanted) {
        return Math.min(Math.max(wanted, third(first, second, -1)), third(first, second, 1));
    }

    private static double room(double first, double second) {
        return Math.sqrt((1 - first * first) * (1 - second * second));
    }

    private static double clamped(double correlation) {
        return Math.min(Math.max(correlation, -1), 1);
    }
}
