package dev.cordillera.portfolio.forecast;

import dev.cordillera.math.GammaQuantile;
import dev.cordillera.math.Normal;
import dev.cordillera.math.simd.Simd;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;

/**
 * The normal score {@code Phi^-1(F(x))} of a {@link ResidualLaw} with distribution function F, and its inverse. F is a
 * normal distribution function averaged over the gamma time change (the clock), which needs no damping and no Fourier
 * grid. Thread safe.
 */
final class NormalScoreTransform {
    /** Scores are clamped to plus or minus this. */
    private static final double MAX_SCORE = 7;

    /**
     * The quadrature step in the clock's normal score. It is under half the width of the integrand's sharpest
     * transition.
     */
    private static final double CLOCK_STEP = 0.04;

    private static final int CLOCK_NODES = 401;

    /** The target distance between the spline's knots, in normal score. */
    private static final double KNOT_GAP = 0.05;

    private static final int CELLS = 2048;

    /** The quadrature covers the clock's normal scores from minus this to plus this. */
    private static final double MAX_CLOCK_SCORE = 8;

    /** A step that moves the score further is halved and retried. */
    private static final double MAX_KNOT_GAP = 1.5 * KNOT_GAP;

    private final double[] weights = new double[CLOCK_NODES];
    private final double[] means = new double[CLOCK_NODES];
    private final double[] precisions = new double[CLOCK_NODES];
    private final double[] quantiles = new double[CELLS + 2];

    NormalScoreTransform(ResidualLaw law) {
        double[] clocks = new double[CLOCK_NODES];
        Arrays.setAll(clocks, k -> k * CLOCK_STEP - MAX_CLOCK_SCORE);
        Arrays.setAll(weights, k -> CLOCK_STEP * Normal.density(clocks[k]));
        new GammaQuantile(1 / law.nu()).values(clocks, clocks, CLOCK_NODES);
        Arrays.setAll(means, k -> law.theta() * (law.nu() * clocks[k] - 1));
        Arrays.setAll(precisions, k -> 1 / (law.sigma() * Math.sqrt(law.nu() * clocks[k])));
        tabulate(law.deviation());
    }

    /** The standard normal variate with the same probability below it as x has. */
    double score(double x) {
        return clamped(unclampedScore(x));
    }

    /** Replaces each standard normal variate by the law's quantile at the same probability. */
    void toQuantiles(double[] normals) {
        for (int p = 0; p < normals.length; p++) {
            double position = (clamped(normals[p]) + MAX_SCORE) * (CELLS / (2 * MAX_SCORE));
            int cell = (int) position;
            normals[p] = quantiles[cell] + (position - cell) * (quantiles[cell + 1] - quantiles[cell]);
        }
    }

    private static double clamped(double z) {
        return z < -MAX_SCORE ? -MAX_SCORE : z > MAX_SCORE ? MAX_SCORE : z;
    }

    /** Sums the nearer tail, so that a small probability keeps its digits. */
    private double unclampedScore(double x) {
        double side = x < 0 ? 1 : -1;
        double[] tails = new double[CLOCK_NODES];
        for (int k = 0; k < CLOCK_NODES; k++) {
            tails[k] = side * (x - means[k]) * precisions[k];
        }
        Simd.KERNELS.normalCdf(tails, tails, CLOCK_NODES);
        return side * Normal.quantile(Simd.KERNELS.dot(tails, weights, CLOCK_NODES));
    }

    private void tabulate(double deviation) {
        NavigableMap<Double, Double> byScore = new TreeMap<>();
        double centre = unclampedScore(0);
        byScore.put(centre, 0.0);
        addKnots(centre, -deviation * KNOT_GAP, byScore);
        addKnots(centre, deviation * KNOT_GAP, byScore);
        UnivariateFunction quantile = new AkimaSplineInterpolator()
                .interpolate(
                        byScore.keySet().stream().mapToDouble(z -> z).toArray(),
                        byScore.values().stream().mapToDouble(x -> x).toArray());
        Arrays.setAll(quantiles, cell -> quantile.value(clamped(MAX_SCORE * (2.0 * cell / CELLS - 1))));
    }

    /** Adds knots from the mean out to beyond {@link #MAX_SCORE}, with scores about {@link #KNOT_GAP} apart. */
    private void addKnots(double centre, double firstStep, Map<Double, Double> byScore) {
        double x = 0;
        double z = centre;
        for (double step = firstStep; Math.abs(z) <= MAX_SCORE; ) {
            double next = unclampedScore(x + step);
            double gap = Math.abs(next - z);
            if (gap > MAX_KNOT_GAP) {
                step /= 2;
            } else {
                x += step;
                z = next;
                byScore.put(z, x);
                step *= Math.min(KNOT_GAP / gap, 2);
            }
        }
    }
}
