package dev.cordillera.market.smile;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.SettlementTime;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The quoted expiries of an asset, seen from now, and how a total variance is read between them. */
public final class ExpiryInterpolation {
    /** The power of time by which a mild term structure tilts variance. */
    private static final double TILT = 0.05;

    private final TradingClock clock;
    private final double[] quoted;
    private final double[] years;
    private final double[] quotedTimes;
    private final double[] times;

    /**
     * Drops the expiries that a time roll has left no trading time. If that is all of them, the last stays, as far off as when quoted.
     *
     * @param quotedYears as they were quoted, rising; the last must have had trading time
     */
    public ExpiryInterpolation(double[] quotedYears, Underlying asset) {
        TimeAxis axis = asset.axis();
        clock = axis.clock();
        double[] live = Arrays.stream(quotedYears)
                .filter(expiry ->
                        YearFractions.future(axis.years(expiry)) && YearFractions.future(clock.at(axis.years(expiry))))
                .toArray();
        quoted = live.length > 0 ? live : new double[] {quotedYears[quotedYears.length - 1]};
        years = live.length > 0 ? Arrays.stream(live).map(axis::years).toArray() : quoted;
        quotedTimes =
                Arrays.stream(quoted).map(asset.asQuoted().axis().clock()::at).toArray();
        times = live.length > 0 ? Arrays.stream(years).map(clock::at).toArray() : quotedTimes;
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

    /** The trading time from now to an expiry. */
    public double time(int expiry) {
        return times[expiry];
    }

    /** The trading time to an expiry when it was quoted. */
    public double quotedTime(int expiry) {
        return quotedTimes[expiry];
    }

    /** The trading time that had the same place among the expiries when they were quoted. A roll shrinks the first interval. */
    public double timeWhenQuoted(double time) {
        return time < times[0] ? time * (quotedTimes[0] / times[0]) : time + (quotedTimes[0] - times[0]);
    }

    /** The inverse of {@link #timeWhenQuoted}. */
    public double timeNow(double quotedTime) {
        return quotedTime < quotedTimes[0]
                ? quotedTime * (times[0] / quotedTimes[0])
                : quotedTime - (quotedTimes[0] - times[0]);
    }

    public boolean endBefore(double time) {
        return YearFractions.before(years[years.length - 1], time);
    }

    /** The warning for a time after the last expiry, if this is one. */
    public Optional<Warning> extrapolation(double time, TimeAxis axis) {
        return SettlementTime.isBeyond(years[years.length - 1], time)
                ? Optional.of(Warning.extrapolated("the last quoted expiry is " + axis.describe(years[years.length - 1])
                        + "; its volatility is held up to " + axis.describe(time)))
                : Optional.empty();
    }

    /** Linear in trading time between expiries, and in proportion to it before the first and after the last. None at time 0. */
    public List<ExpiryWeight> linear(double calendarYears) {
        double time = clock.at(calendarYears);
        int next = next(time);
        if (!(time > 0)) {
            return List.of();
        }
        if (next == 0 || next == times.length || YearFractions.same(time, times[next])) {
            int only = Math.min(next, times.length - 1);
            return List.of(new ExpiryWeight(only, time / times[only]));
        }
        double later = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return List.of(new ExpiryWeight(next - 1, 1 - later), new ExpiryWeight(next, later));
    }

    /**
     * The parabola through the expiries around a time and a third, now counting as one. After the last expiry, the line through the last
     * two. A lone expiry shows no term structure, so it is given a mild one.
     *
     * @param later whether the third is the one after, where there is a choice
     */
    public List<ExpiryWeight> curved(double calendarYears, boolean later) {
        double time = clock.at(calendarYears);
        int next = next(time);
        if (!(time > 0) || (next < times.length && YearFractions.same(time, times[next]))) {
            return linear(calendarYears);
        }
        if (times.length == 1) {
            return List.of(new ExpiryWeight(0, StrictMath.pow(time / times[0], 1 + (later ? TILT : -TILT))));
        }
        int last = Math.min(next, times.length - 1);
        int first = last - 1;
        if (next < times.length) {
            boolean onwards = first < 0 || (later && last + 1 < times.length);
            last += onwards ? 1 : 0;
            first -= onwards ? 0 : 1;
        }
        if (IntStream.range(first, last).anyMatch(i -> YearFractions.same(node(i), node(i + 1)))) {
            return linear(calendarYears);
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

    /** A figure at the ends of an interval and at the expiries between, each found when first needed, and linear in trading time elsewhere. */
    public DoubleUnaryOperator throughExpiries(DoubleUnaryOperator figure, double from, double to) {
        double[] nodes = DoubleStream.concat(
                        DoubleStream.of(from, to),
                        Arrays.stream(years)
                                .filter(expiry ->
                                        YearFractions.before(from, expiry) && YearFractions.before(expiry, to)))
                .sorted()
                .distinct()
                .toArray();
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction value = node -> known.computeIfAbsent(node, unused -> figure.applyAsDouble(nodes[node]));
        return time -> {
            int next = Math.min(SortedArrays.ceiling(nodes, time), nodes.length - 1);
            double length = next == 0 ? 0 : clock.at(nodes[next]) - clock.at(nodes[next - 1]);
            double earlier = length > 0 ? (clock.at(nodes[next]) - clock.at(time)) / length : 0;
            return (1 - earlier) * value.applyAsDouble(next)
                    + (earlier == 0 ? 0 : earlier * value.applyAsDouble(next - 1));
        };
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
        return expiry < 0 ? 0 : times[expiry];
    }

    /** The first expiry that is not before a time. */
    private int next(double time) {
        return SortedArrays.ceiling(times, time - YearFractions.TOLERANCE);
    }
}
