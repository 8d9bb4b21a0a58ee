package dev.cordillera.pricing.convolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The later periods' total on nested lattices, each with half the nodes of the one before.
 *
 * <p>A leg's mass between two nodes is shared between them so as to keep its mean, which makes the masses second
 * differences of puts. The leg's floor and cap are nodes, so the atoms there stay where they are.
 *
 * @param nodes the total at each node of the finest lattice
 * @param masses by depth; entry i at depth d belongs to node {@code i << d}
 * @param first how many nodes lie between the least possible total and the first one kept
 * @param cells the finest cells across one leg
 * @param optionError the summed errors of each period's puts
 */
record Lattice(double[] nodes, double[][] masses, int first, int cells, double optionError) {
    static final int DEPTHS = 4;
    static final int MOST_NODES = 1 << 20;

    /** The finest cells in one of the coarsest. */
    private static final int COARSEST = 1 << (DEPTHS - 1);

    /** Coarsest cells kept on either side of the window, so that each node that has mass has neighbours. */
    private static final int MARGIN = 2;

    /** The lattices for legs held within a span; empty if they would need too many nodes. */
    static Optional<Lattice> of(Total total, Periods periods, Span span, int cells) {
        double bottom = total.coordinate(span.low());
        double origin = (periods.count() - 1) * bottom;
        if (span.isPoint()) {
            double[][] certain = new double[DEPTHS][];
            Arrays.fill(certain, new double[] {1});
            return Optional.of(new Lattice(total.levels(origin, 0, 0, 1), certain, 0, cells, 0));
        }
        double step = (total.coordinate(span.high()) - bottom) / cells;
        double[] levels = total.levels(bottom, step, 0, cells + 1);
        List<double[]> puts = new ArrayList<>();
        double reach = total.reach();
        double error = 0;
        for (PeriodLaw period : periods.later()) {
            Curve curve = new LegLaw(total.leg(), period).puts(levels);
            puts.add(curve.values());
            double worst = 0;
            for (int j = 0; j <= cells; j++) {
                worst = Math.max(worst, curve.errors()[j] * Math.min(1, reach / levels[j]));
            }
            error += 2 * period.count() * worst;
        }
        IntFunction<List<Convolution.Summand>> summands = depth -> IntStream.range(0, puts.size())
                .mapToObj(i -> new Convolution.Summand(
                        legMasses(levels, puts.get(i), 1 << depth),
                        periods.later().get(i).count()))
                .toList();
        // The coarsest lattice is the most spread out, so its window serves them all.
        Span window = Convolution.window(summands.apply(DEPTHS - 1));
        double start = COARSEST * (Math.floor(window.low()) - MARGIN);
        double width = COARSEST * (Math.ceil(window.high()) + MARGIN + 1) - start;
        if (!(width <= MOST_NODES && start + 2 * width < Integer.MAX_VALUE)) {
            return Optional.empty();
        }
        int first = (int) start;
        int length = 2 * Integer.highestOneBit((int) width - 1);
        double[][] masses = new double[DEPTHS][];
        Arrays.setAll(
                masses,
                depth -> Convolution.masses(
                        summands.apply(depth),
                        first >> depth,
                        length >> depth,
                        periods.first().execution()));
        return Optional.of(new Lattice(total.levels(origin, step, first, length), masses, first, cells, error));
    }

    /** Whether every leg can be at its floor or its cap at this node of the finest lattice. */
    boolean mayHoldAtom(int node) {
        return (first + node) % cells == 0;
    }

    private static double[] legMasses(double[] levels, double[] puts, int stride) {
        double[] masses = new double[(levels.length - 1) / stride + 1];
        double below = 0;
        for (int j = 0; j < masses.length; j++) {
            int node = j * stride;
            int next = node + stride;
            double slope = next < levels.length ? (puts[next] - puts[node]) / (levels[next] - levels[node]) : 1;
            masses[j] = slope - below;
            below = slope;
        }
        return masses;
    }
}
