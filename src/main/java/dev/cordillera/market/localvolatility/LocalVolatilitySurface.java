package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.math.Execution;
import dev.cordillera.math.LeastRecentlyUsedCache;
import dev.cordillera.math.SortedArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Local volatility at every time and log-moneyness, and the options that it prices. Up to each expiry it has that expiry's curve, which
 * widens with time. After the last, local variance has the average of their shapes.
 */
public final class LocalVolatilitySurface {
    /** The most values that {@link #derived} keeps: moved surfaces and leverage functions, of up to a megabyte each. */
    private static final int KEPT_VALUES = 32;

    private final List<ExpiryFit> fits;
    private final TimeChange timeChange;
    private final double[] times;

    /** The local variance of each interval at the grid's nodes, once it is needed. */
    private final AtomicReferenceArray<double[]> onGrid;

    private final LeastRecentlyUsedCache<Object, Object> derived = new LeastRecentlyUsedCache<>(KEPT_VALUES, key -> 1);

    LocalVolatilitySurface(List<ExpiryFit> fits, TimeChange timeChange) {
        this.fits = List.copyOf(fits);
        this.timeChange = timeChange;
        onGrid = new AtomicReferenceArray<>(fits.size() + 1);
        times = fits.stream().mapToDouble(fit -> fit.interval().to()).toArray();
    }

    /** The number of quoted expiries. */
    public int expiries() {
        return times.length;
    }

    public double time(int expiry) {
        return times[expiry];
    }

    /** The first expiry that is not before a time; their number if there is none. */
    public int interval(double time) {
        return SortedArrays.ceiling(times, time - YearFractions.TOLERANCE);
    }

    /** The time of the forward equation, in which an interval's {@link #variances} accrues. See {@link TimeChange}. */
    public double equationTime(double time) {
        return timeChange.at(time);
    }

    /**
     * Local variance at some rising log-moneyness and a time of the equation, in the interval that ends at an expiry or after the last. It is
     * linear between the grid's nodes.
     */
    double[] variances(int interval, double time, double[] moneyness) {
        MoneynessGrid grid = quoted(0).grid();
        return SortedArrays.interpolate(
                grid.nodes(), variancesOn(grid, interval), MathArrays.scale(1 / width(interval, time), moneyness));
    }

    /** The width of an interval's curve at a time of the equation. */
    double width(int interval, double time) {
        return LocalVolatilityCurve.width(time, times[Math.min(interval, times.length - 1)]);
    }

    /** An interval's local variance at a grid's nodes, at the width of its expiry. It must not be written to. */
    double[] variancesOn(MoneynessGrid grid, int interval) {
        return grid.equals(quoted(0).grid())
                ? onGrid.updateAndGet(
                        interval, found -> found != null ? found : variancesAtExpiry(interval, grid.nodes()))
                : variancesAtExpiry(interval, grid.nodes());
    }

    /**
     * The local variance that accrues between two times on the clock at each of some rising log-moneyness, by the midpoint
     * rule in each interval.
     */
    public double[] accruedVariances(double from, double to, double[] moneyness) {
        double[] accrued = new double[moneyness.length];
        double start = equationTime(from);
        double end = equationTime(to);
        for (int interval = interval(start); start < end; interval++) {
            double next = interval < times.length ? Math.min(Math.max(times[interval], start), end) : end;
            double length = next - start;
            double[] rates = variances(interval, start + length / 2, moneyness);
            Arrays.setAll(accrued, i -> accrued[i] + rates[i] * length);
            start = next;
        }
        return accrued;
    }

    private double[] variancesAtExpiry(int interval, double[] moneyness) {
        if (interval < times.length) {
            return Arrays.stream(moneyness)
                    .map(fits.get(interval).curve()::variance)
                    .toArray();
        }
        double end = times[times.length - 1];
        double[] average = new double[moneyness.length];
        for (ExpiryFit fit : fits) {
            double share = (fit.interval().to() - fit.interval().from()) / end;
            double width = Math.sqrt(fit.interval().to() / end);
            Arrays.setAll(average, i -> average[i] + share * fit.curve().variance(moneyness[i] * width));
        }
        return average;
    }

    /** Solves over a stretch of an interval, with the curve itself where there is one. */
    double[] solve(
            int interval,
            ForwardInterval stretch,
            MoneynessGrid grid,
            double[] start,
            ObjDoubleConsumer<double[]> afterStep) {
        return stretch.solve(
                grid,
                step -> {
                    if (interval == times.length) {
                        return variances(interval, stretch.middle(step), grid.nodes());
                    }
                    double width = LocalVolatilityCurve.width(stretch.middle(step), times[interval]);
                    return variancesAtExpiry(interval, MathArrays.scale(1 / width, grid.nodes()));
                },
                start,
                afterStep);
    }

    /** A value that this surface and a key decide, which all its users share. No caller waits for another's work. */
    public <T> T derived(Object key, Class<T> type, Supplier<T> work) {
        return type.cast(derived.get(key, work::get));
    }

    /** The highest local volatility at the knots of an expiry, over the implied volatility at the money. */
    public double rise(int expiry) {
        LocalVolatilityCurve curve = fits.get(expiry).curve();
        return FastMath.exp(StatUtils.max(curve.logs()) - curve.level());
    }

    public double[] knots(int interval) {
        return fits.get(Math.min(interval, times.length - 1)).curve().knots();
    }

    /** The implied deviation at the money, roughly: its square is linear between expiries. */
    public double deviation(double time) {
        double at = equationTime(time);
        int next = Math.min(interval(at), times.length - 1);
        boolean fromNow =
                next == 0 || at > times[next] || fits.get(next).interval().steps() == 0;
        double from = fromNow ? 0 : times[next - 1];
        double start = fromNow ? 0 : varianceAtTheMoney(next - 1);
        return Math.sqrt(start + (varianceAtTheMoney(next) - start) * (at - from) / (times[next] - from));
    }

    double varianceAtTheMoney(int expiry) {
        TimeValues end = fits.get(expiry).end();
        return FastMath.pow(end.deviation(end.grid().middle()), 2);
    }

    /** The options of a quoted expiry. */
    public TimeValues quoted(int expiry) {
        return fits.get(expiry).end();
    }

    /** The options at any time after now. */
    public TimeValues at(double time) {
        double to = equationTime(time);
        int next = interval(to);
        if (next < times.length && YearFractions.same(to, times[next])) {
            return quoted(next);
        }
        MoneynessGrid quotedGrid = quoted(0).grid();
        // Before the first expiry the grid shrinks with the deviation, so it is as fine at every time.
        MoneynessGrid grid = next == 0
                ? quotedGrid.scaled(Math.sqrt(to / times[0]))
                : next < times.length
                        ? quotedGrid
                        : quotedGrid.reaching(MoneynessGrid.reach(FastMath.pow(deviation(time), 2)));
        double[] start = start(next, grid);
        double from = next == 0 ? 0 : times[next - 1];
        ForwardInterval interval = new ForwardInterval(
                from, to, fits.get(next < times.length ? next : 0).interval().steps());
        return new TimeValues(grid, solve(next, interval, grid, start, (values, reached) -> {}));
    }

    /** The options at the start of an interval, on a grid that may reach further than theirs. */
    double[] start(int interval, MoneynessGrid grid) {
        double[] start = new double[grid.size()];
        if (interval > 0) {
            TimeValues known = quoted(interval - 1);
            System.arraycopy(
                    known.values(),
                    0,
                    start,
                    grid.middle() - known.grid().middle(),
                    known.grid().size());
        }
        return start;
    }

    /** How far the log contract must be sampled to place a time on the clock, and every mark. */
    double lastEquationTime(double horizon) {
        return Math.min(
                equationTime(Math.max(horizon, timeChange.anchorLogContracts().lastKey())),
                new LogContractSamples(this).horizon());
    }

    List<ExpiryFit> fits() {
        return fits;
    }

    /** The same local volatility, solved with twice the nodes and twice the steps. */
    public LocalVolatilitySurface refined(Execution execution) {
        MoneynessGrid grid = quoted(0).grid().refined();
        List<ExpiryFit> refined = new ArrayList<>();
        double[] values = new double[grid.size()];
        for (ExpiryFit fit : fits) {
            execution.checkpoint();
            ExpiryObjective objective = fit.objective().over(fit.interval().refined());
            values = solve(refined.size(), objective.interval(), grid, values, (each, reached) -> {});
            refined.add(new ExpiryFit(objective, fit.curve(), new TimeValues(grid, values), fit.deviations()));
        }
        return new LocalVolatilitySurface(refined, timeChange);
    }

    /** The same surface with variance moved in time: at each of some rising times on the clock, it is where it was at another. */
    public LocalVolatilitySurface retimed(double[] clockTimes, double[] others) {
        return new LocalVolatilitySurface(fits, timeChange.after(new TimeChange(clockTimes, others)));
    }

    /** The fit to the same quotes with steeper wings, or flatter ones for a negative slope. */
    public LocalVolatilitySurface steepened(double slope, Execution execution) {
        NavigableMap<Double, Double> anchors = new TreeMap<>();
        timeChange.anchorLogContracts().keySet().forEach(time -> anchors.put(time, timeChange.at(time)));
        return through(steepened(fits, 0, slope, execution), anchors, execution);
    }

    /** The surface of some fits, given the time of the equation at each expiry and mark. */
    static LocalVolatilitySurface through(
            List<ExpiryFit> fits, NavigableMap<Double, Double> anchors, Execution execution) {
        return new LocalVolatilitySurface(
                fits,
                TimeChange.through(
                        anchors,
                        new LogContractSamples(new LocalVolatilitySurface(fits, TimeChange.NONE)).all(execution)));
    }

    /** Fits again from one expiry on. */
    static List<ExpiryFit> steepened(List<ExpiryFit> fits, int first, double slope, Execution execution) {
        List<ExpiryFit> steepened = new ArrayList<>(fits.subList(0, first));
        for (ExpiryFit fit : fits.subList(first, fits.size())) {
            steepened.add(
                    fit.steepened(slope, TimeValues.after(steepened, fit.end().grid()), execution));
        }
        return steepened;
    }

    /**
     * The fit to moved smiles, with the same knots and weights.
     *
     * @param moves consecutive expiries, from the first that is still to come
     * @param timeNow maps a time when quoted to the one that takes its place now
     * @param logContractRatio at a time when quoted, the moved log contract over the one then. Marks move by it
     */
    public LocalVolatilitySurface moved(
            List<ExpiryMove> moves,
            DoubleUnaryOperator timeNow,
            DoubleUnaryOperator logContractRatio,
            Execution execution) {
        ExpiryMove first = moves.get(0);
        MoneynessGrid quotedGrid = quoted(0).grid();
        double deviationRatio = fits.get(first.expiry()).deviationRatio(first);
        MoneynessGrid grid = quotedGrid
                .scaled(deviationRatio * deviation(times[first.expiry()]) / deviation(times[0]))
                .reaching(quotedGrid.node(quotedGrid.size() - 2));
        List<ExpiryFit> moved = new ArrayList<>();
        for (ExpiryMove move : moves) {
            double from =
                    moved.isEmpty() ? 0 : moved.get(moved.size() - 1).interval().to();
            moved.add(fits.get(move.expiry()).moved(move, from, TimeValues.after(moved, grid), execution));
        }
        return meetingMarks(
                moved,
                moves.get(moves.size() - 1).expiry(),
                timeNow,
                logContractRatio,
                new LogContractSamples(new LocalVolatilitySurface(moved, TimeChange.NONE)).all(execution));
    }

    /** The surface of some moved fits, the last of them that of this expiry, whose time change meets the moved marks. */
    LocalVolatilitySurface meetingMarks(
            List<ExpiryFit> moved,
            int last,
            DoubleUnaryOperator timeNow,
            DoubleUnaryOperator logContractRatio,
            NavigableMap<Double, Double> logContracts) {
        NavigableMap<Double, Double> marks = new TreeMap<>();
        timeChange.anchorLogContracts().forEach((time, value) -> {
            boolean read = time > 0 && (time < times[last] || last == times.length - 1);
            if (read && Arrays.binarySearch(times, time) < 0) {
                marks.put(timeNow.applyAsDouble(time), value * logContractRatio.applyAsDouble(time));
            }
        });
        double[] expiries =
                moved.stream().mapToDouble(fit -> fit.interval().to()).toArray();
        return new LocalVolatilitySurface(moved, TimeChange.meeting(expiries, marks, logContracts));
    }
}
