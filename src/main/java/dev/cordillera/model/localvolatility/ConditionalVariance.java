package dev.cordillera.model.localvolatility;

import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Estimates the mean of the variance given the price, at a table's nodes, from particles that are shared linearly between the two nodes
 * around them.
 *
 * <p>A kernel average is biased wherever the density or the mean has a slope, and leverage would turn that into a skew. So a first average
 * is only a pilot, and the particles' ratio to it, which is nearly flat, is averaged again.
 */
final class ConditionalVariance {
    /** A node with few particles leans on its inner neighbour, which counts as this many. */
    private static final double NEIGHBOUR_PARTICLES = 2;

    /** The estimate stays above this share of the variance's own mean, which bounds the leverage. */
    private static final double MIN_SHARE_OF_MEAN = 1e-3;

    private final double[] counts = new double[TableNodes.COUNT];
    private final double[] sums = new double[TableNodes.COUNT];

    void add(double[] positions, double[] variances) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            int node = (int) positions[p];
            double share = positions[p] - node;
            counts[node] += 1 - share;
            counts[node + 1] += share;
            sums[node] += (1 - share) * variances[p];
            sums[node + 1] += share * variances[p];
        }
    }

    void add(ConditionalVariance other) {
        for (int i = 0; i < TableNodes.COUNT; i++) {
            counts[i] += other.counts[i];
            sums[i] += other.sums[i];
        }
    }

    /** The logarithm of the estimate. The kernel's variance is half the number of passes, in squared cells. */
    double[] logMeans(int passes) {
        double mean = StatUtils.sum(sums) / StatUtils.sum(counts) + Double.MIN_NORMAL;
        double[] nearCounts = smoothed(counts, passes);
        double[] nearSums = smoothed(sums, passes);
        double[] pilot = new double[TableNodes.COUNT];
        for (int direction = -1; direction <= 1; direction += 2) {
            double inner = mean;
            for (int i = TableNodes.HALF; i >= 0 && i < TableNodes.COUNT; i += direction) {
                inner = (nearSums[i] + NEIGHBOUR_PARTICLES * inner) / (nearCounts[i] + NEIGHBOUR_PARTICLES);
                pilot[i] = inner + MIN_SHARE_OF_MEAN * mean;
            }
        }
        double[] ratios = smoothed(MathArrays.ebeDivide(sums, pilot), passes);
        double[] logs = new double[TableNodes.COUNT];
        Arrays.setAll(
                logs,
                i -> FastMath.log(Math.max(
                        pilot[i] * (ratios[i] + NEIGHBOUR_PARTICLES) / (nearCounts[i] + NEIGHBOUR_PARTICLES),
                        MIN_SHARE_OF_MEAN * mean)));
        return logs;
    }

    private static double[] smoothed(double[] values, int passes) {
        double[] smoothed = values.clone();
        for (int pass = 0; pass < passes; pass++) {
            double before = 0;
            for (int i = 0; i < smoothed.length; i++) {
                double own = smoothed[i];
                smoothed[i] = (before + 2 * own + (i + 1 < smoothed.length ? smoothed[i + 1] : 0)) / 4;
                before = own;
            }
        }
        return smoothed;
    }
}
