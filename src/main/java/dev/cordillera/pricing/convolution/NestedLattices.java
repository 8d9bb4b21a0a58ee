package dev.cordillera.pricing.convolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The distribution of the sum or product of the local payoffs ({@link LocalPayoffDistribution Y}) of all open periods but the first. It
 * is held on nested lattices for Richardson extrapolation, each with half the nodes of the one before.
 *
 * <p>A period's probability between two nodes is split between them so as to keep its mean, which makes the masses
 * second differences of put prices. The local floor and cap are nodes, so the atoms there do not move.
 *
 * @param nodes the sum or product at each node of the finest lattice
 * @param masses by depth; entry i at depth d belongs to node {@code i << d}
 * @param firstNode how many nodes lie between the lowest possible total and the first one kept
 * @param cells the number of finest cells across the range of one period's Y
 * @param optionError the summed errors of each period's puts
 */
record NestedLattices(double[] nodes, double[][] masses, int firstNode, int cells, double optionError) {
    /** The number of lattices. Four give the three extrapolations that the error estimate compares. */
    static final int DEPTHS = 4;

    static final int MAX_NODES = 1 << 20;

    /** The number of finest cells in one coarsest cell. */
    private static final int COARSEST_STRIDE = 1 << (DEPTHS - 1);

    /** Coarsest cells kept on either side of the window, so that each node that has mass has neighbours. */
    private static final int MARGIN_CELLS = 2;

    /** The lattices with each Y clamped to {@code range}; empty if they would need too many nodes. */
    static Optional<NestedLattices> of(
            CliquetPutDecomposition decomposition,
            CliquetPeriodDistributions periods,
            ClosedInterval range,
            int cells) {
        double bottom = decomposition.coordinate(range.low());
        double origin = (periods.count() - 1) * bottom;
        if (range.isPoint()) {
            double[][] pointMass = new double[DEPTHS][];
            Arrays.fill(pointMass, new double[] {1});
            return Optional.of(new NestedLattices(decomposition.levels(origin, 0, 0, 1), pointMass, 0, cells, 0));
        }
        double step = (decomposition.coordinate(range.high()) - bottom) / cells;
        double[] levels = decomposition.levels(bottom, step, 0, cells + 1);
        List<double[]> puts = new ArrayList<>();
        double slopeDecayLevel = decomposition.slopeDecayLevel();
        double error = 0;
        for (PeriodReturnDistribution period : periods.later()) {
            ValuesWithErrors periodPuts = new LocalPayoffDistribution(decomposition.leg(), period).puts(levels);
            puts.add(periodPuts.values());
            double worstError = 0;
            for (int j = 0; j <= cells; j++) {
                worstError = Math.max(worstError, periodPuts.errors()[j] * Math.min(1, slopeDecayLevel / levels[j]));
            }
            error += 2 * period.count() * worstError;
        }
        IntFunction<List<FftConvolution.Summand>> summands = depth -> IntStream.range(0, puts.size())
                .mapToObj(i -> new FftConvolution.Summand(
                        periodMasses(levels, puts.get(i), 1 << depth),
                        periods.later().get(i).count()))
                .toList();
        // The coarsest lattice is the most spread out, so its window serves them all.
        ClosedInterval window = FftConvolution.window(summands.apply(DEPTHS - 1));
        double start = COARSEST_STRIDE * (Math.floor(window.low()) - MARGIN_CELLS);
        double width = COARSEST_STRIDE * (Math.ceil(window.high()) + MARGIN_CELLS + 1) - start;
        if (!(width <= MAX_NODES && start + 2 * width < Integer.MAX_VALUE)) {
            return Optional.empty();
        }
        int first = (int) start;
        int length = 2 * Integer.highestOneBit((int) width - 1);
        double[][] masses = new double[DEPTHS][];
        Arrays.setAll(
                masses,
                depth -> FftConvolution.masses(
                        summands.apply(depth),
                        first >> depth,
                        length >> depth,
                        periods.first().execution()));
        return Optional.of(
                new NestedLattices(decomposition.levels(origin, step, first, length), masses, first, cells, error));
    }

    /** Whether this node of the finest lattice can be reached with every period at its local floor or cap. */
    boolean mayHoldAtom(int node) {
        return (firstNode + node) % cells == 0;
    }

    private static double[] periodMasses(double[] levels, double[] puts, int stride) {
        double[] masses = new double[(levels.length - 1) / stride + 1];
        double slopeBelow = 0;
        for (int j = 0; j < masses.length; j++) {
            int node = j * stride;
            int next = node + stride;
            double slope = next < levels.length ? (puts[next] - puts[node]) / (levels[next] - levels[node]) : 1;
            masses[j] = slope - slopeBelow;
            slopeBelow = slope;
        }
        return masses;
    }
}
