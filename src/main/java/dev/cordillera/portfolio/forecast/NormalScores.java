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
 * The increasing map between a {@link ResidualLaw} and the standard normal law, both ways. The distribution function is
 * a normal one averaged over the clock, which needs no damping and no Fourier grid. Threads may share one.
 */
final class NormalScores {
    /** Scores are held within this of zero. */
    private static final double REACH = 7;

    /** The clock's own normal score runs from -8 to 8 in these steps, under half the narrowest transition. */
    private static final double CLOCK_STEP = 0.04;

    private static final int CLOCK_NODES = 401;
    private static final double KNOT_GAP = 0.05;
    private static final int CELLS = 2048;

    private final double[] weights = new double[CLOCK_NODES];
    private final double[] means = new double[CLOCK_NODES];
    private final double[] precisions = new double[CLOCK_NODES];
    private final double[] quantiles = new double[CELLS + 2];

    NormalScores(ResidualLaw law) {
        double[] clocks = new double[CLOCK_NODES];
        Arrays.setAll(clocks, k -> k * CLOCK_STEP - 8);
        Arrays.setAll(weights, k -> CLOCK_STEP * Normal.density(clocks[k]));
        new GammaQuantile(1 / law.nu()).values(clocks, clocks, CLOCK_NODES);
        Arrays.setAll(means, k -> law.theta() * (law.nu() * clocks[k] - 1));
        Arrays.setAll(precisions, k -> 1 / (law.sigma() * Math.sqrt(law.nu() * clocks[k])));
        tabulate(law.deviation());
    }

    /** The standard normal variate with the same probability below it as x has. */
    double score(double x) {
        return held(unheldScore(x));
    }

    /** Replaces each standard normal variate by the law's quantile at the same probability. */
    void toQuantiles(double[] normals) {
        for (int p = 0; p < normals.length; p++) {
            double position = (held(normals[p]) + REACH) * (CELLS / (2 * REACH));
            int cell = (int) position;
            normals[p] = quantiles[cell] + (position - cell) * (quantiles[cell + 1] - quantiles[cell]);
        }
    }

    private static double held(double z) {
        return z < -REACH ? -REACH : z > REACH ? REACH : z;
    }

    /** Sums the nearer tail, so that a small probability keeps its digits. */
    private double unheldScore(double x) {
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
        double centre = unheldScore(0);
        byScore.put(centre, 0.0);
        march(centre, -deviation * KNOT_GAP, byScore);
        march(centre, deviation * KNOT_GAP, byScore);
        UnivariateFunction quantile = new AkimaSplineInterpolator()
                .interpolate(
                        byScore.keySet().stream().mapToDouble(z -> z).toArray(),
                        byScore.values().stream().mapToDouble(x -> x).toArray());
        Arrays.setAll(quantiles, cell -> quantile.value(held(REACH * (2.0 * cell / CELLS - 1))));
    }

    /** Lays knots from the mean to beyond the reach, with steps that keep their scores about a gap apart. */
    private void march(double centre, double firstStep, Map<Double, Double> byScore) {
        double x = 0;
        double z = centre;
        for (double step = firstStep; Math.abs(z) <= REACH; ) {
            double next = unheldScore(x + step);
            double gap = Math.abs(next - z);
            if (gap > 1.5 * KNOT_GAP) {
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
