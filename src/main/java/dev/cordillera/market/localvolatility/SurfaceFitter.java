package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.Execution;
import dev.cordillera.math.SortedArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Fits the expiries in order, and meets the marks of variance swaps.
 *
 * <p>The last mark up to an expiry sets the steepness of the wings, in every interval since the previous such mark. Any other mark lies
 * inside an interval whose wings are set, or after the last expiry, and is met by a {@link TimeChange}.
 */
public final class SurfaceFitter {
    /** The grid is even within this many of the first expiry's deviations. */
    private static final double GRID_SCALE = 1;

    /** A mark may change the wings' power by this much either way, which is searched in steps of {@link #STEEPENING_STEP}. */
    private static final double MAX_STEEPENING = 2;

    private static final double STEEPENING_STEP = 0.25;

    /** A mark may make variance accrue this many times faster or slower. */
    private static final double MAX_RATE = 4;

    /** The relative miss at which a mark's variance is met. */
    private static final double MARK_ACCURACY = 1e-6;

    private static final int MAX_EVALUATIONS = 200;

    private final SurfaceQuotes quotes;
    private final List<ExpiryQuotes> completed;
    private final Execution execution;
    private final MoneynessGrid grid;
    private final double[] times;
    private List<ExpiryFit> fits = new ArrayList<>();

    private SurfaceFitter(SurfaceQuotes quotes, Execution execution) {
        this.quotes = quotes;
        this.execution = execution;
        completed = StandInQuotes.addedTo(quotes.expiries());
        times = quotes.expiries().stream().mapToDouble(ExpiryQuotes::time).toArray();
        DoubleSummaryStatistics deviations =
                completed.stream().mapToDouble(expiry -> expiry.deviation(0)).summaryStatistics();
        double farthest = completed.stream()
                .flatMap(expiry -> expiry.fitted().stream())
                .mapToDouble(band -> Math.abs(band.k()))
                .max()
                .orElseThrow();
        grid = MoneynessGrid.of(
                GRID_SCALE * deviations.getMin(),
                farthest + MoneynessGrid.reach(deviations.getMax() * deviations.getMax()));
    }

    public static LocalVolatilitySurface fit(SurfaceQuotes quotes, Execution execution) {
        return new SurfaceFitter(quotes, execution).fit();
    }

    private LocalVolatilitySurface fit() {
        List<SwapMark> marks = quotes.marks();
        for (int i = 0; i < marks.size(); i++) {
            int interval = interval(marks.get(i));
            if (interval < times.length && (i + 1 == marks.size() || interval(marks.get(i + 1)) > interval)) {
                fitWings(marks.get(i), interval);
            }
        }
        fitUpTo(times.length - 1);
        return LocalVolatilitySurface.through(fits, anchors(), execution);
    }

    private int interval(SwapMark mark) {
        return SortedArrays.ceiling(times, mark.time() - YearFractions.TOLERANCE);
    }

    private void fitUpTo(int expiry) {
        while (fits.size() <= expiry) {
            fits.add(ExpiryFitter.fit(completed.get(fits.size()), fits, grid, execution));
        }
    }

    private void fitWings(SwapMark mark, int expiry) {
        int first = fits.size();
        fitUpTo(expiry);
        Map<Double, List<ExpiryFit>> tried = new HashMap<>(Map.of(0.0, fits));
        DoubleFunction<List<ExpiryFit>> steepened = slope ->
                tried.computeIfAbsent(slope, unused -> LocalVolatilitySurface.steepened(fits, first, slope, execution));
        double before = expiry == 0 ? 0 : times[expiry - 1];
        double later = (mark.time() - before) / (times[expiry] - before);
        UnivariateFunction miss = slope -> (1 - later) * miss(steepened.apply(slope), before, mark)
                + later * miss(steepened.apply(slope), times[expiry], mark);
        double step = miss.value(0) > 0 ? -STEEPENING_STEP : STEEPENING_STEP;
        double slope = 0;
        while (Math.abs(slope + step) <= MAX_STEEPENING && miss.value(slope + step) * step < 0) {
            slope += step;
        }
        if (Math.abs(slope + step) <= MAX_STEEPENING) {
            slope = root(miss, Math.min(slope, slope + step), Math.max(slope, slope + step));
        }
        fits = steepened.apply(slope);
    }

    /** The relative miss of a mark by the log contract at a time of the forward equation. */
    private double miss(List<ExpiryFit> fitted, double time, SwapMark mark) {
        Smile smile =
                new SurfaceSmiles(new LocalVolatilitySurface(fitted, TimeChange.NONE), quotes.expiries()).smile(time);
        return OptionStrip.LOG_CONTRACT.value(smile) / mark.variance() - 1;
    }

    /** The root of a rising function, or the nearer end if it has none. */
    private static double root(UnivariateFunction function, double least, double most) {
        if (function.value(least) >= 0) {
            return least;
        }
        return function.value(most) <= 0
                ? most
                : new BrentSolver(0, MARK_ACCURACY, MARK_ACCURACY).solve(MAX_EVALUATIONS, function, least, most);
    }

    /** The time of the forward equation at each expiry, and at each mark the one that meets it, or comes nearest. */
    private NavigableMap<Double, Double> anchors() {
        NavigableMap<Double, Double> anchors = new TreeMap<>(Map.of(0.0, 0.0));
        Arrays.stream(times).forEach(time -> anchors.put(time, time));
        for (SwapMark mark : quotes.marks()) {
            execution.checkpoint();
            int next = interval(mark);
            if (next < times.length && YearFractions.same(mark.time(), times[next])) {
                continue;
            }
            Map.Entry<Double, Double> before = Objects.requireNonNull(anchors.floorEntry(mark.time()));
            double since = mark.time() - before.getKey();
            double least = before.getValue() + since / MAX_RATE;
            double most = before.getValue() + since * MAX_RATE;
            if (next < times.length) {
                least = Math.max(least, times[next] - (times[next] - mark.time()) * MAX_RATE);
                most = Math.min(most, times[next] - (times[next] - mark.time()) / MAX_RATE);
            }
            anchors.put(mark.time(), root(time -> miss(fits, time, mark), Math.min(least, most), most));
        }
        return anchors;
    }
}
