package dev.cordillera.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The minimum-norm point of the convex hull of a growing set of points, by Wolfe's method (1976). Wherever the search
 * stops, the result is a convex combination of the points, to rounding, so its norm is always a valid upper bound.
 */
final class WolfeMinimumNormPoint {
    /** Vertices are affinely dependent if a QR pivot is below this fraction of the first one's norm. */
    private static final double RANK_TOLERANCE = 1e-15;

    /** The affinely independent points that the nearest one is a combination of. */
    private final List<RealVector> vertices = new ArrayList<>();

    private double[] convexWeights = {1};
    private RealVector nearest;

    WolfeMinimumNormPoint(RealVector first) {
        vertices.add(first);
        nearest = first;
    }

    RealVector nearest() {
        return nearest;
    }

    /** Adds a point. Returns whether that reduced the minimum norm by more than rounding error. */
    boolean add(RealVector point) {
        if (vertices.size() > point.getDimension() || point.dotProduct(nearest) >= nearest.dotProduct(nearest)) {
            return false;
        }
        vertices.add(point);
        AffineHull face = AffineHull.of(vertices);
        double[] target = face == null ? null : face.affineWeights();
        if (target == null || !(target[target.length - 1] > 0)) {
            vertices.remove(vertices.size() - 1);
            return false;
        }
        convexWeights = Arrays.copyOf(convexWeights, vertices.size());
        while (target != null && !moveTowards(target)) {
            face = AffineHull.of(vertices);
            target = face == null ? null : face.affineWeights();
        }
        nearest = new ArrayRealVector(point.getDimension());
        for (int k = 0; k < convexWeights.length; k++) {
            nearest.combineToSelf(1, convexWeights[k], vertices.get(k));
        }
        if (face != null) {
            // Cancellation leaves a short sum of long vectors with an inaccurate direction. Projecting out its
            // component along the face restores it.
            nearest = nearest.subtract(face.edges().operate(face.solver().solve(nearest)));
        }
        return true;
    }

    /** Moves the weights towards the target until one reaches zero, and drops that vertex. True if none did. */
    private boolean moveTowards(double[] target) {
        double step = 1;
        int blocking = -1;
        for (int k = 0; k < target.length; k++) {
            if (target[k] < 0 && convexWeights[k] / (convexWeights[k] - target[k]) <= step) {
                step = convexWeights[k] / (convexWeights[k] - target[k]);
                blocking = k;
            }
        }
        for (int k = 0; k < target.length; k++) {
            convexWeights[k] = Math.max(convexWeights[k] + step * (target[k] - convexWeights[k]), 0);
        }
        if (blocking < 0) {
            return true;
        }
        vertices.remove(blocking);
        System.arraycopy(convexWeights, blocking + 1, convexWeights, blocking, convexWeights.length - blocking - 1);
        convexWeights = Arrays.copyOf(convexWeights, vertices.size());
        return false;
    }

    /** The affine hull of some vertices, given by the edges from each of the others to the first. */
    private record AffineHull(RealVector base, RealMatrix edges, DecompositionSolver solver) {
        /** Null for a single vertex, and for vertices that are not affinely independent. */
        static @Nullable AffineHull of(List<RealVector> vertices) {
            if (vertices.size() == 1) {
                return null;
            }
            RealVector base = vertices.get(0);
            double[][] columns = new double[vertices.size() - 1][];
            Arrays.setAll(columns, k -> base.subtract(vertices.get(k + 1)).toArray());
            RealMatrix edges = new Array2DRowRealMatrix(columns, false).transpose();
            DecompositionSolver solver = new QRDecomposition(edges, RANK_TOLERANCE * base.getNorm()).getSolver();
            return solver.isNonSingular() ? new AffineHull(base, edges, solver) : null;
        }

        /** The barycentric coordinates, of any sign, of the face's point nearest to the origin. */
        double[] affineWeights() {
            double[] others = solver.solve(base).toArray();
            double[] all = new double[others.length + 1];
            all[0] = 1 - StatUtils.sum(others);
            System.arraycopy(others, 0, all, 1, others.length);
            return all;
        }
    }
}
