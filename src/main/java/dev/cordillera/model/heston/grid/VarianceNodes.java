package dev.cordillera.model.heston.grid;

import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.util.FastMath;

/**
 * A quadrature rule in the variance w, evenly spaced in {@code sqrt(w)}, where a step of the process has the same width
 * everywhere. Away from zero it is the trapezoid rule. Where the variance can reach zero its density is {@code w^nu}
 * times a smooth function, and the nodes are the zeros of the Bessel function {@code J_nu}: the trapezoid rule's
 * counterpart for that weight (Frappier and Olivier, 1993), and as accurate.
 *
 * @param roots the square roots of the variances, increasing
 * @param logWeights the logarithms of the weights for an integral over w, up to one constant
 */
record VarianceNodes(double[] roots, double[] logWeights) {
    /** Nodes that start at zero are reused only for a range whose top is over this many times its bottom. */
    private static final double NEAR_ZERO_RATIO = 8;

    /** The relative and absolute accuracy of a Bessel zero. */
    private static final double ZERO_TOLERANCE = 1e-15;

    /** The limit for finding one zero. */
    private static final int MAX_SOLVER_EVALUATIONS = 200;

    /** Consecutive zeros are further apart than this. */
    private static final double MIN_ZERO_GAP = 3;

    /**
     * The range and spacing of a set of nodes, in {@code sqrt(w)}.
     *
     * @param order nu, {@code 2 kappa theta / sigma^2 - 1}
     */
    record VarianceNodeRange(double order, double low, double high, double spacing) {
        /** The relative difference of spacing up to which another range's nodes are reused. */
        private static final double SPACING_SLACK = 0.1;

        double count() {
            return (high - low) / spacing + 1;
        }

        /** This range on another's nodes, if their spacing is similar and their rule, Bessel or trapezoid, suits it. */
        VarianceNodeRange alignedWith(VarianceNodeRange other) {
            double start =
                    other.low == 0 ? 0 : other.low + Math.floor((low - other.low) / other.spacing) * other.spacing;
            boolean reusable = Math.abs(other.spacing / spacing - 1) < SPACING_SLACK
                    && (other.low == 0 ? low < high / NEAR_ZERO_RATIO : start > 0);
            return reusable ? new VarianceNodeRange(order, start, high, other.spacing) : this;
        }
    }

    static VarianceNodes at(double variance) {
        return new VarianceNodes(new double[] {Math.sqrt(variance)}, new double[1]);
    }

    /** The nodes of a span, with its spacing stretched by a factor. */
    static VarianceNodes over(VarianceNodeRange span, double stretch) {
        double spacing = stretch * span.spacing();
        if (span.low() > 0) {
            double[] roots = new double[(int) ((span.high() - span.low()) / spacing) + 2];
            Arrays.setAll(roots, k -> span.low() + k * spacing);
            return new VarianceNodes(
                    roots, Arrays.stream(roots).map(FastMath::log).toArray());
        }
        double[] zeros = besselZeros(span.order(), Math.PI * span.high() / spacing);
        return new VarianceNodes(
                Arrays.stream(zeros).map(zero -> zero * spacing / Math.PI).toArray(),
                Arrays.stream(zeros)
                        .map(zero -> -2 * FastMath.log(Math.abs(bessel(span.order() + 1, zero))))
                        .toArray());
    }

    int count() {
        return roots.length;
    }

    /** The first node at or above a root, or the last node if there is none. */
    int indexAbove(double root) {
        return Math.min(SortedArrays.ceiling(roots, root), roots.length - 1);
    }

    /** The zeros up to the first beyond a limit. The first exceeds both nu and {@code sqrt(nu + 1)}; gaps exceed 3. */
    private static double[] besselZeros(double order, double limit) {
        DoubleStream.Builder zeros = DoubleStream.builder();
        BrentSolver solver = new BrentSolver(ZERO_TOLERANCE, ZERO_TOLERANCE, 0);
        double from = Math.max(order, Math.sqrt(order + 1));
        for (double zero = 0; zero <= limit; from = zero + MIN_ZERO_GAP) {
            while (bessel(order, from) * bessel(order, from + 1) > 0) {
                from++;
            }
            zero = solver.solve(MAX_SOLVER_EVALUATIONS, x -> bessel(order, x), from, from + 1);
            zeros.add(zero);
        }
        return zeros.build().toArray();
    }

    private static double bessel(double order, double x) {
        return order >= 0
                ? BesselJ.value(order, x)
                : 2 * (order + 1) / x * BesselJ.value(order + 1, x) - BesselJ.value(order + 2, x);
    }
}
