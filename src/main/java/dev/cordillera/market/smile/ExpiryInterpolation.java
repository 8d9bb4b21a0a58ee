package dev.cordillera.market.smile;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The quoted expiries of an asset, seen from now, and how a total variance is read between them. */
public final class ExpiryInterpolation {
    /** The power of time by which a mild term structure tilts variance. */
    private static final double TILT = 0.05;

    private final double[] quoted;
    private final double[] years;

    /**
     * Drops the expiries that a time roll has passed. If it has passed them all, the last stays, as far off as when quoted.
     *
     * @param quotedYears as they were quoted, rising
     */
    public ExpiryInterpolation(double[] quotedYears, TimeAxis axis) {
        double[] live = Arrays.stream(quotedYears)
                .filter(expiry -> YearFractions.future(axis.years(expiry)))
                .toArray();
        quoted = live.length > 0 ? live : new double[] {quotedYears[quotedYears.length - 1]};
        years = live.length > 0 ? Arrays.stream(live).map(axis::years).toArray() : quoted;
    }

    /** The weight of one expiry in a reading. */
    public record ExpiryWeight(int expiry, double weight) {}

    public int count() {
        return years.length;
    }

    /** Years from now to an expiry. */
    public double years(int expiry) {
        return years[expiry];
    }

    /** Years to an expiry when it was quoted. */
    public double quotedYears(int expiry) {
        return quoted[expiry];
    }

    public boolean endBefore(double time) {
        return YearFractions.before(years[years.length - 1], time);
    }

    /** The warning for a time after the last expiry, if this is one. */
    public Optional<Warning> extrapolation(double time, TimeAxis axis) {
        return endBefore(time)
                ? Optional.of(Warning.extrapolated("the last quoted expiry is " + axis.describe(years[years.length - 1])
                        + "; its volatility is held up to " + axis.describe(time)))
                : Optional.empty();
    }

    /** Linear between expiries, and in proportion to time before the first and after the last. None at time 0. */
    public List<ExpiryWeight> linear(double time) {
        int next = next(time);
        if (!(time > 0)) {
            return List.of();
        }
        if (next == 0 || next == years.length || YearFractions.same(time, years[next])) {
            int only = Math.min(next, years.length - 1);
            return List.of(new ExpiryWeight(only, time / years[only]));
        }
        double later = (time - years[next - 1]) / (years[next] - years[next - 1]);
        return List.of(new ExpiryWeight(next - 1, 1 - later), new ExpiryWeight(next, later));
    }

    /**
     * The parabola through the expiries around a time and a third, now counting as one. After the last expiry, the
     * line through the last two. A lone expiry shows no term structure, so it is given a mild one.
     *
     * @param later whether the third is the one after, where there is a choice
     */
    List<ExpiryWeight> curved(double time, boolean later) {
        int next = next(time);
        if (!(time > 0) || (next < years.length && YearFractions.same(time, years[next]))) {
            return linear(time);
        }
        if (years.length == 1) {
            return List.of(new ExpiryWeight(0, StrictMath.pow(time / years[0], 1 + (later ? TILT : -TILT))));
        }
        int last = Math.min(next, years.length - 1);
        int first = last - 1;
        if (next < years.length) {
            boolean onwards = first < 0 || (later && last + 1 < years.length);
            last += onwards ? 1 : 0;
            first -= onwards ? 0 : 1;
        }
        List<ExpiryWeight> shares = new ArrayList<>();
        for (int i = Math.max(first, 0); i <= last; i++) {
            double weight = 1;
            for (int j = first; j <= last; j++) {
                weight *= j == i ? 1 : (time - node(j)) / (node(i) - node(j));
            }
            shares.add(new ExpiryWeight(i, weight));
        }
        return shares;
    }

    /** The sum of a figure of each expiry times its share. */
    public static double read(List<ExpiryWeight> shares, IntToDoubleFunction figure) {
        double sum = 0;
        for (ExpiryWeight share : shares) {
            sum += share.weight() * figure.applyAsDouble(share.expiry());
        }
        return sum;
    }

    private double node(int expiry) {
        return expiry < 0 ? 0 : years[expiry];
    }

    /** The first expiry that is not before a time. */
    private int next(double time) {
        return SortedArrays.ceiling(years, time - YearFractions.TOLERANCE);
    }
}
