package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A rising map from the trading clock to the time of the forward equation, linear between points. It fixes every quoted expiry, so it moves
 * variance within an interval and leaves the fit to the quotes alone.
 *
 * <p>Under a local volatility that is constant in time, variance accrues slowly at first and faster as the price spreads into the wings. No
 * market does that. The map undoes it, so that the log contract is linear in time between the expiries and the marks of swaps, and in
 * proportion to time before the first and after the last.
 */
@SuppressWarnings("ArrayRecordComponent")
record TimeChange(double[] times, double[] changed) {
    static final TimeChange NONE = new TimeChange(new double[] {0, 1}, new double[] {0, 1});

    /**
     * The map through some anchors.
     *
     * @param anchors the equation's time at each of those on the clock, from time 0
     * @param logContracts the log contract at rising times of the equation, from 0 to well beyond the last anchor
     */
    static TimeChange through(NavigableMap<Double, Double> anchors, NavigableMap<Double, Double> logContracts) {
        double[] sampledTimes = keys(logContracts);
        double[] sampledValues = values(logContracts);
        DoubleUnaryOperator logContract = time -> SortedArrays.interpolate(sampledTimes, sampledValues, time);
        double[] anchorTimes = keys(anchors);
        double[] anchorValues = Arrays.stream(values(anchors)).map(logContract).toArray();
        int last = anchorTimes.length - 1;
        NavigableMap<Double, Double> points = new TreeMap<>(anchors);
        logContracts.forEach((changed, value) -> {
            double time = value > anchorValues[last]
                    ? anchorTimes[last] * value / anchorValues[last]
                    : SortedArrays.interpolate(anchorValues, anchorTimes, value);
            Map.Entry<Double, Double> before = points.floorEntry(time);
            Map.Entry<Double, Double> after = points.higherEntry(time);
            if (before != null
                    && YearFractions.before(before.getKey(), time)
                    && before.getValue() < changed
                    && (after == null || (YearFractions.before(time, after.getKey()) && changed < after.getValue()))) {
                points.put(time, changed);
            }
        });
        return new TimeChange(keys(points), values(points));
    }

    private static double[] keys(NavigableMap<Double, Double> map) {
        return map.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double[] values(NavigableMap<Double, Double> map) {
        return map.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** After the last point its slope goes on. */
    double at(double time) {
        int i = Math.min(Math.max(SortedArrays.floor(times, time), 0), times.length - 2);
        return changed[i] + (time - times[i]) * (changed[i + 1] - changed[i]) / (times[i + 1] - times[i]);
    }

    /** The same map once both times have been mapped. */
    TimeChange mapped(DoubleUnaryOperator map) {
        return new TimeChange(
                Arrays.stream(times).map(map).toArray(),
                Arrays.stream(changed).map(map).toArray());
    }
}
