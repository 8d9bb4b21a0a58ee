package dev.cordillera.market;

import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The integral of a rate from now to t, such as {@code -ln(discount factor)} or {@code ln(forward / spot)}. It is
 * linear between knots (piecewise constant forward rates), and extrapolated at a fixed rate.
 */
public final class LogGrowthCurve {
    private final double[] years;
    private final double[] logGrowth;
    private final double finalRate;

    private LogGrowthCurve(double[] years, double[] logGrowth, double finalRate) {
        this.years = years;
        this.logGrowth = logGrowth;
        this.finalRate = finalRate;
    }

    public static LogGrowthCurve flat(double rate) {
        return new LogGrowthCurve(new double[] {0}, new double[] {0}, rate);
    }

    /** Interpolates the knots (years to log growth), and extrapolates at the last knot's zero rate. */
    static LogGrowthCurve flatZeroRateAfter(NavigableMap<Double, Double> knots) {
        return interpolating(knots, knots.lastEntry().getValue() / knots.lastKey());
    }

    /** Interpolates the knots, and extrapolates at the last segment's forward rate. */
    static LogGrowthCurve lastRateContinued(NavigableMap<Double, Double> knots) {
        Map.Entry<Double, Double> last = knots.lastEntry();
        Map.Entry<Double, Double> previous =
                Objects.requireNonNullElse(knots.lowerEntry(last.getKey()), Map.entry(0.0, 0.0));
        return interpolating(knots, (last.getValue() - previous.getValue()) / (last.getKey() - previous.getKey()));
    }

    private static LogGrowthCurve interpolating(NavigableMap<Double, Double> knots, double finalRate) {
        double[] years = new double[knots.size() + 1];
        double[] logGrowth = new double[years.length];
        int i = 1;
        for (Map.Entry<Double, Double> knot : knots.entrySet()) {
            years[i] = knot.getKey();
            logGrowth[i++] = knot.getValue();
        }
        return new LogGrowthCurve(years, logGrowth, finalRate);
    }

    /** The log growth from now to a time that is not in the past. */
    public double at(double time) {
        int last = years.length - 1;
        if (time >= years[last]) {
            return logGrowth[last] + finalRate * (time - years[last]);
        }
        if (!(time > 0)) {
            return 0;
        }
        int left = SortedArrays.floor(years, time);
        double weight = (time - years[left]) / (years[left + 1] - years[left]);
        return logGrowth[left] + weight * (logGrowth[left + 1] - logGrowth[left]);
    }

    /** The time from which it is extrapolated. */
    public double lastKnot() {
        return years[years.length - 1];
    }

    public double between(double from, double to) {
        return at(to) - at(from);
    }

    /** This curve with a constant added to every rate. */
    LogGrowthCurve plusRate(double shift) {
        double[] shifted = new double[years.length];
        Arrays.setAll(shifted, i -> logGrowth[i] + shift * years[i]);
        return new LogGrowthCurve(years, shifted, finalRate + shift);
    }

    /** This curve, with every rate moved as it moves from one curve to another. */
    LogGrowthCurve plusMove(LogGrowthCurve from, LogGrowthCurve to) {
        NavigableMap<Double, Double> knots = new TreeMap<>();
        Stream.of(this, from, to)
                .flatMapToDouble(curve -> Arrays.stream(curve.years).skip(1))
                .forEach(knot -> knots.put(knot, at(knot) + (to.at(knot) - from.at(knot))));
        return interpolating(knots, finalRate + (to.finalRate - from.finalRate));
    }

    /** The curve once {@code elapsed} years have passed. Each forward rate keeps its calendar date. */
    LogGrowthCurve rolled(double elapsed) {
        NavigableMap<Double, Double> knots = new TreeMap<>();
        for (double knot : years) {
            if (knot > elapsed) {
                knots.put(knot - elapsed, between(elapsed, knot));
            }
        }
        return interpolating(knots, finalRate);
    }

    /** The number of knots. */
    public int knots() {
        return years.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LogGrowthCurve curve
                && Arrays.equals(years, curve.years)
                && Arrays.equals(logGrowth, curve.logGrowth)
                && Double.compare(finalRate, curve.finalRate) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(years), Arrays.hashCode(logGrowth), finalRate);
    }
}
