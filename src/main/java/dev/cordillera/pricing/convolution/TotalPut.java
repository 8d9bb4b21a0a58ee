package dev.cordillera.pricing.convolution;

import dev.cordillera.pricing.Estimate;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A put on the total of all open periods, with the first period kept off the lattice.
 *
 * <p>Given the later periods, it is a put p on the first leg, struck at what they leave of the strike. Summing that over
 * the lattice treats the payoff as linear in the first leg between nodes. The payoff's curvature is the later periods'
 * density, so each cell gives back that density times the area between p and its chord. The price then has a smooth
 * gamma even when the first period is nearly over, and does not depend on where the strike falls in its cell.
 */
final class TotalPut {
    private final Lattice lattice;
    private final Span span;
    private final boolean compound;
    private final double strike;

    /** At each node: the first leg's strike, which falls from node to node; p; and the integral of p. */
    private final double[] levels;

    private final Curve puts;
    private final Curve areas;
    private final double mean;
    private final int priced;

    /** Prices the first leg, held within a span, at every node. */
    TotalPut(Total total, double strike, Lattice lattice, LegLaw first, Span span) {
        this.lattice = lattice;
        this.span = span;
        this.compound = total.compound();
        this.strike = strike;
        double[] nodes = lattice.nodes();
        levels = new double[nodes.length];
        Arrays.setAll(
                levels,
                j -> compound ? Math.max(strike, 0) / Math.max(nodes[j], Double.MIN_NORMAL) : strike - nodes[j]);
        int above = 0;
        while (above < levels.length && levels[above] >= span.high()) {
            above++;
        }
        int inside = 0;
        while (above + inside < levels.length && span.surrounds(levels[above + inside])) {
            inside++;
        }
        double[] points = new double[inside + 2];
        points[0] = span.high();
        System.arraycopy(levels, above, points, 1, inside);
        int last = inside + 1;
        points[last] = span.low();
        Curve put = first.puts(points);
        Curve area = nodes.length > 1 ? first.putIntegrals(points) : put;
        double base = put.values()[last];
        int skipped = above - 1;
        IntUnaryOperator point = j -> Math.min(Math.max(j - skipped, 0), last);
        priced = points.length;
        mean = span.high() - (put.values()[0] - base);
        puts = Curve.of(
                levels.length,
                j -> put.values()[point.applyAsInt(j)] - base + excess(j),
                j -> put.errors()[point.applyAsInt(j)] + put.errors()[last]);
        areas = Curve.of(
                levels.length,
                j -> area.values()[point.applyAsInt(j)]
                        - base * points[point.applyAsInt(j)]
                        + excess(j) * (span.high() - mean + excess(j) / 2),
                j -> area.errors()[point.applyAsInt(j)]);
    }

    /** How many strikes of the first leg were priced. */
    int priced() {
        return priced;
    }

    /** The value on one lattice, with the error that comes from the first leg's options and from rounding. */
    Estimate at(int depth) {
        double[] masses = lattice.masses()[depth];
        double value = 0;
        double error = 0;
        double greatest = 0;
        for (int i = 0; i < masses.length && levels[i << depth] > span.low(); i++) {
            int node = i << depth;
            double put = compound && levels[node] >= span.high()
                    ? strike - weight(node) * mean
                    : weight(node) * puts.values()[node];
            value += masses[i] * put;
            error += Math.abs(masses[i]) * weight(node) * puts.errors()[node];
            greatest = Math.max(greatest, put);
        }
        error += 2 * Convolution.SPILL * greatest + Math.ulp(value) * masses.length;
        return Estimate.deterministic(value, 0, error).plus(-1, curvature(depth));
    }

    /**
     * The density is taken as constant in a cell. Its slope averages out unless the first leg's mass is bunched, which
     * shows as a bend in the run of gaps. That error comes and goes as the mass crosses a cell, so it counts as rough.
     */
    private Estimate curvature(int depth) {
        double sum = 0;
        double ceiling = 0;
        double error = 0;
        double before = Double.NaN;
        double ends = 0;
        double lastGap = 0;
        double lastRise = 0;
        for (int i = 1; i < lattice.masses()[depth].length - 2; i++) {
            int upper = i << depth;
            int lower = (i + 1) << depth;
            if (levels[lower] < span.high() && levels[upper] > span.low()) {
                double density = lattice.mayHoldAtom(upper)
                        ? density(depth, i + 1)
                        : lattice.mayHoldAtom(lower)
                                ? density(depth, i)
                                : (density(depth, i) + density(depth, i + 1)) / 2;
                double width = levels[upper] - levels[lower];
                double gap = width * (puts.values()[upper] + puts.values()[lower]) / 2
                        - (areas.values()[upper] - areas.values()[lower]);
                double widestGap = width * width / 8;
                sum += density * Math.min(Math.max(gap, -widestGap), widestGap);
                ceiling += 2 * Math.abs(density) * widestGap;
                double change = Double.isNaN(before) ? 0 : Math.abs(density - before);
                error += change * (2 * areas.errors()[upper] + Math.abs(gap - lastGap - lastRise) / 12);
                ends = Math.max(ends, 2 * Math.abs(density) * areas.errors()[upper]);
                before = density;
                lastRise = gap - lastGap;
                lastGap = gap;
            }
        }
        return Estimate.deterministic(sum, 0, Math.min(error + ends, ceiling));
    }

    /** The payoff's second derivative in the first leg, at a node without an atom. */
    private double density(int depth, int index) {
        double width = (levels[(index - 1) << depth] - levels[(index + 1) << depth]) / 2;
        return width > 0 ? lattice.masses()[depth][index] * weight(index << depth) / width : 0;
    }

    private double weight(int node) {
        return compound ? lattice.nodes()[node] : 1;
    }

    private double excess(int node) {
        return Math.max(levels[node] - span.high(), 0);
    }
}
