package dev.cordillera.market.localvolatility;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordillera.failure.Limits;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.Execution;
import dev.cordillera.math.SortedArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
 * Local volatility at every time and log-moneyness, and the options that it prices. Between expiries it is constant in the time of the forward equation. After the last, local variance is its own average over that time.
 */
public final class LocalVolatilitySurface {
    /** The most values that {@link #derived} keeps: moved surfaces and leverage functions, of up to a megabyte each. */
    private static final int KEPT_VALUES = 32;

    /** The total variance at the money up to which the log contract is kept in proportion to time. */
    private static final double MAX_SAMPLED_VARIANCE = 16;

    private final List<ExpiryFit> fits;
    private final TimeChange timeChange;
    private final double[] times;

    /** The local variance of each interval at the grid's nodes, once it is needed. */
    private final AtomicReferenceArray<double[]> onGrid;

    private final Cache<Object, Object> derived = Caffeine.newBuilder()
            .maximumSize(KEPT_VALUES)
            .softValues()
            .executor(Runnable::run)
            .build();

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

    /** Local variance at some log-moneyness, in the interval that ends at an expiry or after the last; linear between the grid's nodes. */
    double[] variances(int interval, double[] moneyness) {
        double[] nodes = quoted(0).grid().nodes();
        double[] known =
                onGrid.updateAndGet(interval, found -> found != null ? found : exactVariances(interval, nodes));
        return Arrays.stream(moneyness)
                .map(k -> SortedArrays.interpolate(nodes, known, k))
                .toArray();
    }

    private double[] exactVariances(int interval, double[] moneyness) {
        if (interval < times.length) {
            return Arrays.stream(moneyness)
                    .map(fits.get(interval).curve()::variance)
                    .toArray();
        }
        double[] average = new double[moneyness.length];
        for (ExpiryFit fit : fits) {
            double share = (fit.interval().to() - fit.interval().from()) / times[times.length - 1];
            Arrays.setAll(average, i -> average[i] + share * fit.curve().variance(moneyness[i]));
        }
        return average;
    }

    /** A value that this surface and a key decide, which all its users share. No caller waits for another's work. */
    public <T> T derived(Object key, Class<T> type, Supplier<T> work) {
        Object known = derived.getIfPresent(key);
        if (known == null) {
            known = work.get();
            derived.put(key, known);
        }
        return type.cast(known);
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

    private double varianceAtTheMoney(int expiry) {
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
        return new TimeValues(
                grid,
                interval.solve(
                        grid, next == 0 ? exactVariances(0, grid.nodes()) : variances(next, grid.nodes()), start));
    }

    /** The options at the start of an interval, on a grid that may reach further than theirs. */
    private double[] start(int interval, MoneynessGrid grid) {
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

    /** The log contract on the grid after each of the equation's steps, and on until no contract could last. */
    NavigableMap<Double, Double> logContracts(Execution execution) {
        double end = times[times.length - 1];
        double horizon = Math.max(
                Math.min(Limits.YEARS, MAX_SAMPLED_VARIANCE * end / varianceAtTheMoney(times.length - 1)), 2 * end);
        MoneynessGrid grid = quoted(0).grid().reaching(MoneynessGrid.reach(FastMath.pow(deviation(horizon), 2)));
        double[] weights = grid.logContractWeights();
        NavigableMap<Double, Double> logContracts = new TreeMap<>(Map.of(0.0, 0.0));
        ObjDoubleConsumer<double[]> sample =
                (values, time) -> logContracts.put(time, MathArrays.linearCombination(values, weights));
        for (int i = 0; i < times.length; i++) {
            execution.checkpoint();
            fits.get(i).interval().solve(grid, exactVariances(i, grid.nodes()), start(i, grid), sample);
        }
        double[] variances = exactVariances(times.length, grid.nodes());
        double[] values = start(times.length, grid);
        for (double from = end; from < horizon; from *= 2) {
            values = ForwardInterval.of(from, 2 * from).solve(grid, variances, values, sample);
        }
        return logContracts;
    }

    /** The same local volatility, solved with twice the nodes and twice the steps. */
    public LocalVolatilitySurface refined(Execution execution) {
        MoneynessGrid grid = quoted(0).grid().refined();
        List<ExpiryFit> refined = new ArrayList<>();
        double[] values = new double[grid.size()];
        for (ExpiryFit fit : fits) {
            execution.checkpoint();
            ExpiryObjective objective = fit.objective().over(fit.interval().refined());
            values = objective.interval().solve(grid, exactVariances(refined.size(), grid.nodes()), values);
            refined.add(new ExpiryFit(objective, fit.curve(), new TimeValues(grid, values), fit.deviations()));
        }
        return new LocalVolatilitySurface(refined, timeChange);
    }

    /** The fit to the same quotes with steeper wings, or flatter ones for a negative slope. */
    public LocalVolatilitySurface steepened(double slope, Execution execution) {
        return new LocalVolatilitySurface(steepened(fits, 0, slope, execution), timeChange);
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
     */
    public LocalVolatilitySurface moved(List<ExpiryMove> moves, DoubleUnaryOperator timeNow, Execution execution) {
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
        return new LocalVolatilitySurface(moved, timeChange.mapped(timeNow));
    }
}
