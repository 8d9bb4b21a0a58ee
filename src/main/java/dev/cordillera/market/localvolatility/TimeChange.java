package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A rising map from the trading clock to the time of the forward equation, linear between points. It fixes every quoted expiry, so it moves
 * variance within an interval and leaves the fit to the quotes alone.
 *
 * <p>It makes the log contract linear in time between the expiries and the marks of swaps, and in proportion to time before the first and
 * after the last.
 *
 * @param anchorLogContracts the log contract on the grid at each time on the clock that the map was made to pass through
 */
@SuppressWarnings("ArrayRecordComponent")
record TimeChange(double[] times, double[] changed, NavigableMap<Double, Double> anchorLogContracts) {
    static final TimeChange NONE = new TimeChange(new double[] {0, 1}, new double[] {0, 1});

    TimeChange(double[] times, double[] changed) {
        this(times, changed, new TreeMap<>());
    }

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
            if (fitsAmong(points, time, changed)) {
                points.put(time, changed);
            }
        });
        NavigableMap<Double, Double> atAnchors = new TreeMap<>();
        anchors.forEach((time, changed) -> atAnchors.put(time, logContract.applyAsDouble(changed)));
        return new TimeChange(keys(points), values(points), atAnchors);
    }

    /**
     * The map that fixes some expiries, and gives the log contract a value at some other times, or the nearest that it can.
     *
     * @param logContracts as for {@link #through}
     */
    static TimeChange meeting(
            double[] expiries, NavigableMap<Double, Double> targets, NavigableMap<Double, Double> logContracts) {
        NavigableMap<Double, Double> anchors = new TreeMap<>(Map.of(0.0, 0.0));
        Arrays.stream(expiries).forEach(time -> anchors.put(time, time));
        targets.forEach((time, target) -> {
            double changed = SortedArrays.interpolate(
                    /* keys= */ values(logContracts), /* values= */ keys(logContracts), target);
            if (fitsAmong(anchors, time, changed)) {
                anchors.put(time, changed);
            }
        });
        return through(anchors, logContracts);
    }

    /** Whether a map would still rise with one more point. */
    private static boolean fitsAmong(NavigableMap<Double, Double> points, double time, double changed) {
        Map.Entry<Double, Double> before = points.floorEntry(time);
        Map.Entry<Double, Double> after = points.higherEntry(time);
        return before != null
                && YearFractions.before(before.getKey(), time)
                && before.getValue() < changed
                && (after == null || (YearFractions.before(time, after.getKey()) && changed < after.getValue()));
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

    /** This map applied after another. */
    TimeChange after(TimeChange first) {
        TimeChange inverse = new TimeChange(/* times= */ first.changed, /* changed= */ first.times);
        double[] points = DoubleStream.concat(
                        Arrays.stream(first.times), Arrays.stream(times).map(inverse::at))
                .sorted()
                .distinct()
                .toArray();
        return new TimeChange(
                points, Arrays.stream(points).map(first::at).map(this::at).toArray());
    }
}
