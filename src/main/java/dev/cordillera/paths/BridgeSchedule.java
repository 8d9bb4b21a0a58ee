package dev.cordillera.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.ToIntFunction;

/**
 * The order of draws in a bridge construction, Brownian or gamma. A total increment is drawn first and then bisected:
 * at observation dates first, then within periods. Each draw has a rank, 0 for the most important. The splits are
 * visited depth first, so a path is built in time order and only O(log steps) rows are held.
 *
 * <p>A grid with halved steps gives the same ranks to the splits that it shares with the original grid.
 */
public final class BridgeSchedule {
    /**
     * Consecutive steps, whose total increment is known before it is split.
     *
     * @param from its first step
     * @param to one past its last step
     */
    public record BridgeInterval(int from, int to) {}

    /**
     * One random draw: an interval's total increment, or its split in two.
     *
     * @param rank its place in the order of importance
     * @param span the steps it concerns
     * @param middle the step at which it splits the interval; or {@code span.to()} when it draws the total
     * @param share the fraction of the interval's time that lies before the middle
     */
    public record BridgeDraw(int rank, BridgeInterval span, int middle, double share) {
        public boolean drawsTotal() {
            return middle == span.to();
        }
    }

    private final TimeGrid grid;
    private final int[] periodStarts;
    private final List<List<BridgeDraw>> drawsByStep = new ArrayList<>();
    private int ranks;

    /**
     * Lays out a bridge.
     *
     * @param acrossPeriods whether to start from the total over the whole grid, or from each period's own
     */
    public BridgeSchedule(TimeGrid grid, boolean acrossPeriods) {
        this.grid = grid;
        this.periodStarts = grid.periodStarts();
        for (int step = 0; step < grid.steps(); step++) {
            drawsByStep.add(new ArrayList<>(1));
        }
        int periods = periodStarts.length - 1;
        List<BridgeInterval> spans = new ArrayList<>();
        for (int period = 0; period < periods; period += acrossPeriods ? periods : 1) {
            BridgeInterval span =
                    new BridgeInterval(periodStarts[period], periodStarts[acrossPeriods ? periods : period + 1]);
            add(span, span.to());
            spans.add(span);
        }
        spans = split(spans, this::betweenPeriods);
        for (int stride = grid.stride(); stride > 0; stride /= 2) {
            int whole = stride;
            spans = split(spans, span -> span.from() + (span.to() - span.from()) / (2 * whole) * whole);
        }
    }

    /** The draws to make before a step, widest interval first. The later part of each split is kept for later steps. */
    public List<BridgeDraw> drawsBefore(int step) {
        return drawsByStep.get(step);
    }

    /** Splits breadth first until the rule returns an interval's own start, and returns the pieces in time order. */
    private List<BridgeInterval> split(List<BridgeInterval> spans, ToIntFunction<BridgeInterval> rule) {
        List<BridgeInterval> whole = new ArrayList<>();
        Queue<BridgeInterval> open = new ArrayDeque<>(spans);
        for (BridgeInterval span = open.poll(); span != null; span = open.poll()) {
            int middle = rule.applyAsInt(span);
            if (middle == span.from()) {
                whole.add(span);
            } else {
                add(span, middle);
                open.add(new BridgeInterval(span.from(), middle));
                open.add(new BridgeInterval(middle, span.to()));
            }
        }
        whole.sort(Comparator.comparingInt(BridgeInterval::from));
        return whole;
    }

    private int betweenPeriods(BridgeInterval span) {
        return periodStarts[(grid.period(span.from()) + grid.period(span.to() - 1) + 1) / 2];
    }

    private void add(BridgeInterval span, int middle) {
        double start = grid.time(span.from());
        double share = (grid.time(middle) - start) / (grid.time(span.to()) - start);
        drawsByStep.get(span.from()).add(new BridgeDraw(ranks++, span, middle, share));
    }
}
