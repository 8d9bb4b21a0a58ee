package dev.cordillera.pricing.convolution;

import dev.cordillera.pricing.Estimate;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A put on Z, the sum or product of all open periods' {@link LocalPayoffDistribution Y}, with the first period kept off the lattice.
 *
 * <p>Given the later periods, it is a put p on the first Y, struck at the strike less (or over) their total. Summing p
 * over the lattice treats the payoff as linear in the first Y between nodes. The payoff's true curvature is the later
 * periods' density, so each cell subtracts that density times the area between p and its chord. The price then has a
 * smooth gamma even when the first period is nearly over, and does not depend on where the strike falls in its cell.
 */
final class AggregateReturnPut {
    private final NestedLattices lattice;
    private final ClosedInterval range;
    private final boolean compound;
    private final double strike;

    /** At each node: the strike of p, which falls from node to node; p itself; and its integral over the strike. */
    private final double[] firstStrikes;

    private final ValuesWithErrors puts;
    private final ValuesWithErrors putIntegrals;
    private final double firstMean;
    private final int strikesPriced;

    /** Prices p at every node, with the first Y clamped to {@code range}. */
    AggregateReturnPut(
            CliquetPutDecomposition decomposition,
            double strike,
            NestedLattices lattice,
            LocalPayoffDistribution first,
            ClosedInterval range) {
        this.lattice = lattice;
        this.range = range;
        this.compound = decomposition.compound();
        this.strike = strike;
        double[] nodes = lattice.nodes();
        firstStrikes = new double[nodes.length];
        Arrays.setAll(
                firstStrikes,
                j -> compound ? Math.max(strike, 0) / Math.max(nodes[j], Double.MIN_NORMAL) : strike - nodes[j]);
        int above = 0;
        while (above < firstStrikes.length && firstStrikes[above] >= range.high()) {
            above++;
        }
        int inside = 0;
        while (above + inside < firstStrikes.length && range.strictlyContains(firstStrikes[above + inside])) {
            inside++;
        }
        double[] points = new double[inside + 2];
        points[0] = range.high();
        System.arraycopy(firstStrikes, above, points, 1, inside);
        int last = inside + 1;
        points[last] = range.low();
        ValuesWithErrors put = first.puts(points);
        ValuesWithErrors putIntegral = nodes.length > 1 ? first.putIntegrals(points) : put;
        double base = put.values()[last];
        int skipped = above - 1;
        IntUnaryOperator point = j -> Math.min(Math.max(j - skipped, 0), last);
        strikesPriced = points.length;
        firstMean = range.high() - (put.values()[0] - base);
        puts = ValuesWithErrors.of(
                firstStrikes.length,
                j -> put.values()[point.applyAsInt(j)] - base + excess(j),
                j -> put.errors()[point.applyAsInt(j)] + put.errors()[last]);
        putIntegrals = ValuesWithErrors.of(
                firstStrikes.length,
                j -> putIntegral.values()[point.applyAsInt(j)]
                        - base * points[point.applyAsInt(j)]
                        + excess(j) * (range.high() - firstMean + excess(j) / 2),
                j -> putIntegral.errors()[point.applyAsInt(j)]);
    }

    /** The number of strikes at which p was priced. */
    int strikesPriced() {
        return strikesPriced;
    }

    /** The value on the lattice of one depth, with the error from the first period's options and from rounding. */
    Estimate valueAtDepth(int depth) {
        double[] masses = lattice.masses()[depth];
        double value = 0;
        double error = 0;
        double maxPut = 0;
        for (int i = 0; i < masses.length && firstStrikes[i << depth] > range.low(); i++) {
            int node = i << depth;
            double put = compound && firstStrikes[node] >= range.high()
                    ? strike - weight(node) * firstMean
                    : weight(node) * puts.values()[node];
            value += masses[i] * put;
            error += Math.abs(masses[i]) * weight(node) * puts.errors()[node];
            maxPut = Math.max(maxPut, put);
        }
        error += 2 * FftConvolution.MAX_TAIL_MASS * maxPut + Math.ulp(value) * masses.length;
        return Estimate.deterministic(value, 0, error).plus(-1, curvatureCorrection(depth));
    }

    /**
     * The curvature correction. It takes the density as constant in a cell. The density's slope averages out unless the
     * first Y is concentrated, which shows in the second difference of the chord areas. That error oscillates as the
     * mass crosses a cell, so it is reported as one that does not cancel in differences.
     */
    private Estimate curvatureCorrection(int depth) {
        double sum = 0;
        double maxError = 0;
        double error = 0;
        double lastDensity = Double.NaN;
        double endError = 0;
        double lastChordArea = 0;
        double lastRise = 0;
        for (int i = 1; i < lattice.masses()[depth].length - 2; i++) {
            int upper = i << depth;
            int lower = (i + 1) << depth;
            if (firstStrikes[lower] < range.high() && firstStrikes[upper] > range.low()) {
                double density = lattice.mayHoldAtom(upper)
                        ? density(depth, i + 1)
                        : lattice.mayHoldAtom(lower)
                                ? density(depth, i)
                                : (density(depth, i) + density(depth, i + 1)) / 2;
                double width = firstStrikes[upper] - firstStrikes[lower];
                double chordArea = width * (puts.values()[upper] + puts.values()[lower]) / 2
                        - (putIntegrals.values()[upper] - putIntegrals.values()[lower]);
                double maxChordArea = width * width / 8;
                sum += density * Math.min(Math.max(chordArea, -maxChordArea), maxChordArea);
                maxError += 2 * Math.abs(density) * maxChordArea;
                double change = Double.isNaN(lastDensity) ? 0 : Math.abs(density - lastDensity);
                error += change
                        * (2 * putIntegrals.errors()[upper] + Math.abs(chordArea - lastChordArea - lastRise) / 12);
                endError =
                        Math.max(endError, 2 * Math.abs(density) * putIntegrals.errors()[upper]);
                lastDensity = density;
                lastRise = chordArea - lastChordArea;
                lastChordArea = chordArea;
            }
        }
        return Estimate.deterministic(sum, 0, Math.min(error + endError, maxError));
    }

    /** The payoff's second derivative in the first Y, at a node without an atom. */
    private double density(int depth, int index) {
        double width = (firstStrikes[(index - 1) << depth] - firstStrikes[(index + 1) << depth]) / 2;
        return width > 0 ? lattice.masses()[depth][index] * weight(index << depth) / width : 0;
    }

    private double weight(int node) {
        return compound ? lattice.nodes()[node] : 1;
    }

    private double excess(int node) {
        return Math.max(firstStrikes[node] - range.high(), 0);
    }
}
