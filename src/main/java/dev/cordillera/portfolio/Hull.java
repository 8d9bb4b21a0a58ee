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
 * The point nearest to the origin in the convex hull of a growing set of points, by Wolfe's method (1976). It is always
 * a convex combination of the points, to rounding, wherever the search stops, so its length is always a valid bound.
 */
final class Hull {
    /** The affinely independent points that the nearest one is a combination of. */
    private final List<RealVector> corners = new ArrayList<>();

    private double[] shares = {1};
    private RealVector nearest;

    Hull(RealVector first) {
        corners.add(first);
        nearest = first;
    }

    RealVector nearest() {
        return nearest;
    }

    /** Takes in a point, and says whether that brought the hull nearer by more than rounding hides. */
    boolean add(RealVector point) {
        if (corners.size() > point.getDimension() || point.dotProduct(nearest) >= nearest.dotProduct(nearest)) {
            return false;
        }
        corners.add(point);
        Face face = Face.of(corners);
        double[] target = face == null ? null : face.shares();
        if (target == null || !(target[target.length - 1] > 0)) {
            corners.remove(corners.size() - 1);
            return false;
        }
        shares = Arrays.copyOf(shares, corners.size());
        while (target != null && !moveTowards(target)) {
            face = Face.of(corners);
            target = face == null ? null : face.shares();
        }
        nearest = new ArrayRealVector(point.getDimension());
        for (int k = 0; k < shares.length; k++) {
            nearest.combineToSelf(1, shares[k], corners.get(k));
        }
        if (face != null) {
            // A short sum of long vectors has few digits of direction, until its part along the face is taken out.
            nearest = nearest.subtract(face.edges().operate(face.solver().solve(nearest)));
        }
        return true;
    }

    /** Moves the shares as far as they stay positive, and drops the corner that stops them. True if none did. */
    private boolean moveTowards(double[] target) {
        double step = 1;
        int blocking = -1;
        for (int k = 0; k < target.length; k++) {
            if (target[k] < 0 && shares[k] / (shares[k] - target[k]) <= step) {
                step = shares[k] / (shares[k] - target[k]);
                blocking = k;
            }
        }
        for (int k = 0; k < target.length; k++) {
            shares[k] = Math.max(shares[k] + step * (target[k] - shares[k]), 0);
        }
        if (blocking < 0) {
            return true;
        }
        corners.remove(blocking);
        System.arraycopy(shares, blocking + 1, shares, blocking, shares.length - blocking - 1);
        shares = Arrays.copyOf(shares, corners.size());
        return false;
    }

    /** The affine hull of some corners, by the edges from each of the others to the first. */
    private record Face(RealVector base, RealMatrix edges, DecompositionSolver solver) {
        /** Null for one corner alone, and for corners that are not affinely independent. */
        static @Nullable Face of(List<RealVector> corners) {
            if (corners.size() == 1) {
                return null;
            }
            RealVector base = corners.get(0);
            double[][] columns = new double[corners.size() - 1][];
            Arrays.setAll(columns, k -> base.subtract(corners.get(k + 1)).toArray());
            RealMatrix edges = new Array2DRowRealMatrix(columns, false).transpose();
            DecompositionSolver solver = new QRDecomposition(edges, 1e-15 * base.getNorm()).getSolver();
            return solver.isNonSingular() ? new Face(base, edges, solver) : null;
        }

        /** The shares, of any sign, that give the face's point nearest to the origin. */
        double[] shares() {
            double[] others = solver.solve(base).toArray();
            double[] all = new double[others.length + 1];
            all[0] = 1 - StatUtils.sum(others);
            System.arraycopy(others, 0, all, 1, others.length);
            return all;
        }
    }
}
