package dev.cordillera.paths;

import dev.cordillera.market.TradingClock;
import java.util.Arrays;

/**
 * A payoff's own observations, behind a timeline in model years. Several fall at one model time if the clock stands
 * still between them.
 *
 * @param years their calendar times
 * @param madeBy how many have been made by each model time: by time 0, and then by each time of the timeline
 */
public record CalendarObservations(double[] years, int[] madeBy, TradingClock clock) {
    /** How many are made at the end of a period of the timeline; for period -1, at its start. */
    int endingPeriod(int period) {
        return madeBy[period + 1] - (period < 0 ? 0 : madeBy[period]);
    }

    /** Their calendar times. */
    double[] yearsEndingPeriod(int period) {
        return Arrays.copyOfRange(years, period < 0 ? 0 : madeBy[period], madeBy[period + 1]);
    }

    /** The calendar time of a model time inside a period. */
    double yearsWithin(int period, double modelYears) {
        int next = madeBy[period];
        return clock.calendarYears(modelYears, next == 0 ? 0 : years[next - 1], years[next]);
    }
}
