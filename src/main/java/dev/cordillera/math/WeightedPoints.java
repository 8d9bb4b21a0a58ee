package dev.cordillera.math;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;

/** A quadrature rule with positive weights. */
public record WeightedPoints(double[] points, double[] weights) {
    /** A coefficient of the recurrence below this, on the interval from -1 to 1, means that no other point has weight. */
    private static final double EXHAUSTED = 1e-7;

    public int size() {
        return points.length;
    }

    /**
     * The Gauss rule of at most this many points that has the same moments, by Lanczos's recurrence and Golub and
     * Welsch's eigenvalues.
     *
     * @param from with {@code to}, an interval that holds the points
     */
    public WeightedPoints reducedTo(int size, double from, double to) {
        double half = (to - from) / 2;
        double total = Arrays.stream(weights).sum();
        double[] diagonal = new double[size];
        double[] offDiagonal = new double[size];
        double[] previous = new double[size()];
        double[] current =
                Arrays.stream(weights).map(weight -> Math.sqrt(weight / total)).toArray();
        double[] scaled =
                Arrays.stream(points).map(point -> (point - from) / half - 1).toArray();
        int found = 0;
        for (double norm = 1; found < size && norm > EXHAUSTED; found++) {
            for (int i = 0; i < scaled.length; i++) {
                current[i] /= norm;
                diagonal[found] += scaled[i] * current[i] * current[i];
            }
            double squares = 0;
            for (int i = 0; i < scaled.length; i++) {
                double next = (scaled[i] - diagonal[found]) * current[i] - norm * previous[i];
                previous[i] = current[i];
                current[i] = next;
                squares += next * next;
            }
            norm = Math.sqrt(squares);
            offDiagonal[found] = norm;
        }
        EigenDecomposition eigen =
                new EigenDecomposition(Arrays.copyOf(diagonal, found), Arrays.copyOf(offDiagonal, found - 1));
        WeightedPoints rule = new WeightedPoints(new double[found], new double[found]);
        for (int i = 0; i < found; i++) {
            double first = eigen.getEigenvector(i).getEntry(0);
            rule.points[i] = from + half * (1 + eigen.getRealEigenvalue(i));
            rule.weights[i] = total * first * first;
        }
        return rule;
    }
}
