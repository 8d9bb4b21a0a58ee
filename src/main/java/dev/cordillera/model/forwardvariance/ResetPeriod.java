package dev.cordillera.model.forwardvariance;

import dev.cordillera.market.YearFractions;
import dev.cordillera.math.StepFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The interval between two reset dates, over which the stock follows one Merton model.
 *
 * @param from 0 for a running period
 * @param resetYears the length of the whole period, at which its skew is set
 * @param variance today's forward variance for the interval
 */
public record ResetPeriod(double from, double to, double resetYears, double variance) {

    public double length() {
        return to - from;
    }

    /** The periods between these dates, less any part that is in the past. */
    static List<ResetPeriod> between(double[] resets, StepFunction curve) {
        return IntStream.range(1, resets.length)
                .filter(i -> resets[i] > 0)
                .mapToObj(i -> of(resets[i - 1], resets[i], resets[i] - resets[i - 1], curve))
                .toList();
    }

    /** Periods of equal length, counted from an origin that is not in the future. The last ends at the horizon. */
    public static List<ResetPeriod> every(double length, double origin, double horizon, StepFunction curve) {
        List<ResetPeriod> periods = new ArrayList<>();
        double from = 0;
        for (long i = (long) (-origin / length) + 1; from < horizon; i++) {
            double reset = origin + i * length;
            double to = YearFractions.before(reset, horizon) ? reset : horizon;
            if (to == horizon || YearFractions.future(to)) {
                periods.add(of(from, to, to == horizon ? length + horizon - reset : length, curve));
                from = to;
            }
        }
        return List.copyOf(periods);
    }

    private static ResetPeriod of(double start, double to, double resetYears, StepFunction curve) {
        double from = Math.max(start, 0);
        return new ResetPeriod(from, to, resetYears, curve.average(from, to));
    }
}
