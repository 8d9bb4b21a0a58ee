package dev.cordillera.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.ToIntFunction;

/**
 * The order in which a bridge cuts a grid: a total is drawn first and then split, between observations before within
 * periods. Each draw has a rank, 0 for the most important. The cuts are visited depth first, so a path unfolds in time
 * order and only a logarithmic number of rows is ever held.
 *
 * <p>A halved grid gives the cuts that it shares with the unhalved grid the same ranks.
 */
public final class Bridge {
    /**
     * A run of steps, whose total is known before it is cut.
     *
     * @param from its first step
     * @param to one past its last step
     */
    public record Span(int from, int to) {}

    /**
     * One draw.
     *
     * @param rank its place in the order of importance
     * @param span the steps it concerns
     * @param middle where it cuts the span; or {@code span.to()} when it draws the span's total
     * @param share the part of the span's time that lies before the middle
     */
    public record Draw(int rank, Span span, int middle, double share) {
        public boolean total() {
            return middle == span.to();
        }
    }

    private final TimeGrid grid;
    private final int[] periodStarts;
    private final List<List<Draw>> drawsByStep = new ArrayList<>();
    private int ranks;

    /**
     * Lays out a bridge.
     *
     * @param acrossPeriods whether to start from the total over the whole grid, or from each period's own
     */
    public Bridge(TimeGrid grid, boolean acrossPeriods) {
        this.grid = grid;
        this.periodStarts = grid.periodStarts();
        for (int step = 0; step < grid.steps(); step++) {
            drawsByStep.add(new ArrayList<>(1));
        }
        int periods = periodStarts.length - 1;
        List<Span> spans = new ArrayList<>();
        for (int period = 0; period < periods; period += acrossPeriods ? periods : 1) {
            Span span = new Span(periodStarts[period], periodStarts[acrossPeriods ? periods : period + 1]);
            add(span, span.to());
            spans.add(span);
        }
        spans = cut(spans, this::betweenPeriods);
        for (int stride = grid.stride(); stride > 0; stride /= 2) {
            int whole = stride;
            spans = cut(spans, span -> span.from() + (span.to() - span.from()) / (2 * whole) * whole);
        }
    }

    /** The draws to make before a step, widest first. Each cut leaves its later part for later steps. */
    public List<Draw> before(int step) {
        return drawsByStep.get(step);
    }

    /** Cuts breadth first until the rule returns a span's own start, and returns what is left in time order. */
    private List<Span> cut(List<Span> spans, ToIntFunction<Span> rule) {
        List<Span> whole = new ArrayList<>();
        Queue<Span> open = new ArrayDeque<>(spans);
        for (Span span = open.poll(); span != null; span = open.poll()) {
            int middle = rule.applyAsInt(span);
            if (middle == span.from()) {
                whole.add(span);
            } else {
                add(span, middle);
                open.add(new Span(span.from(), middle));
                open.add(new Span(middle, span.to()));
            }
        }
        whole.sort(Comparator.comparingInt(Span::from));
        return whole;
    }

    private int betweenPeriods(Span span) {
        return periodStarts[(grid.period(span.from()) + grid.period(span.to() - 1) + 1) / 2];
    }

    private void add(Span span, int middle) {
        double start = grid.time(span.from());
        double share = (grid.time(middle) - start) / (grid.time(span.to()) - start);
        drawsByStep.get(span.from()).add(new Draw(ranks++, span, middle, share));
    }
}
