package dev.cordillera.paths;

import dev.cordillera.market.TradingClock;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When a payoff observes the paths, and which of their features it depends on.
 *
 * @param years the observation times, increasing and in the future
 * @param focus what the payoff mostly depends on, which decides what the lowest Sobol dimensions are spent on
 * @param operations the payoff's arithmetic on one path, where a caller can make it the larger part of the work; else 0
 * @param calendar the payoff's own observations, if these times are model years of a trading clock
 */
public record Timeline(
        double[] years,
        PathFeature focus,
        double operations,
        @Nullable CalendarObservations calendar) {
    public Timeline(double[] years, PathFeature focus) {
        this(years, focus, 0, null);
    }

    public Timeline withOperations(double count) {
        return new Timeline(years, focus, count, calendar);
    }

    /** The timeline that a model steps along: the distinct model times after now. The clock must have moved by the horizon. */
    public Timeline onClock(TradingClock clock) {
        if (clock.isCalendar()) {
            return this;
        }
        double[] times = clock.at(years);
        double[] distinct =
                Arrays.stream(times).filter(time -> time > 0).distinct().toArray();
        int[] madeBy = new int[distinct.length + 1];
        int reached = 0;
        for (int i = 0; i < times.length; i++) {
            if (reached < distinct.length && times[i] == distinct[reached]) {
                reached++;
            }
            madeBy[reached] = i + 1;
        }
        return new Timeline(distinct, focus, operations, new CalendarObservations(years, madeBy, clock));
    }

    /** Whether grids with the same steps in each period observe both timelines after the same steps. */
    public boolean sharesStepsWith(Timeline other) {
        return years.length == other.years.length
                && focus == other.focus
                && IntStream.range(-1, years.length)
                        .allMatch(period -> observations(period) == other.observations(period));
    }

    /** How many observations the payoff makes at the end of a period; for period -1, before the first step. */
    int observations(int period) {
        return calendar != null ? calendar.endingPeriod(period) : period < 0 ? 0 : 1;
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
