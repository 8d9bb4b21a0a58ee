package dev.cordillera.paths;

import java.util.Arrays;

/**
 * When a payoff observes the paths, and which of their features it depends on.
 *
 * @param years the observation times, increasing and in the future
 * @param focus what the payoff mostly depends on, which decides what the lowest Sobol dimensions are spent on
 * @param operations the payoff's arithmetic on one path, where a caller can make it the larger part of the work; else 0
 */
public record Timeline(double[] years, PathFeature focus, double operations) {
    public Timeline(double[] years, PathFeature focus) {
        this(years, focus, 0);
    }

    public Timeline withOperations(double count) {
        return new Timeline(years, focus, count);
    }
    /** What a payoff mostly depends on. */
    public enum PathFeature {
        /** Price levels. */
        LEVELS,
        /** The return of each period. */
        RETURNS,
        /** The squares of the returns. */
        SQUARES,
        /** Quadratic variation. */
        VARIATION,
        /** Quadratic variation weighted by the price, so every step is observed. */
        WEIGHTED_VARIATION,
        /** The volatility of the diffusion. Every step is observed, and its variation is its length times its mean volatility squared. */
        VOLATILITY;

        public boolean needsVariation() {
            return this == VARIATION || everyStep();
        }

        public boolean everyStep() {
            return this == WEIGHTED_VARIATION || this == VOLATILITY;
        }
    }

    /** Observes every boundary of a run of periods that lies in the future. */
    public static Timeline of(double[] boundaries, PathFeature focus) {
        return new Timeline(Arrays.stream(boundaries).filter(time -> time > 0).toArray(), focus);
    }

    /** The median time between observations, the wait for the first included. */
    public double typicalPeriod() {
        double[] periods = new double[years.length];
        Arrays.setAll(periods, i -> years[i] - (i == 0 ? 0 : years[i - 1]));
        Arrays.sort(periods);
        return periods[periods.length / 2];
    }

    public double horizon() {
        return years[years.length - 1];
    }
}
