package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.math.Normal;
import dev.cordillera.paths.PathRows;

/**
 * A quadrature rule for a standard normal variate. The nodes are the midpoint quantiles of a wider normal, weighted by
 * the ratio of the two densities, as in importance sampling. So the integrand vanishes at both ends of the unit
 * interval, where the midpoint rule would otherwise be worst, and the tails get more paths than their probability would
 * give them.
 */
public final class WidenedNormalQuadrature {
    /** A replicate of the default 8,192 paths visits each node once. */
    public static final int NODES = 512;

    /** Puts the last node 4.9 deviations out. */
    private static final double WIDENING = 1.5;

    private static final double[] POINTS = new double[NODES];
    private static final double[] WEIGHTS = new double[NODES];

    static {
        for (int node = 0; node < NODES; node++) {
            double quantile = Normal.quantile((node + 0.5) / NODES);
            POINTS[node] = WIDENING * quantile;
            WEIGHTS[node] = WIDENING * Normal.density(POINTS[node]) / Normal.density(quantile);
        }
    }

    private WidenedNormalQuadrature() {}

    /** Writes the node of each uniform's cell, and multiplies the path's weight by the node's. */
    static void place(double[] uniforms, double[] normals, double[] weights) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            int node = (int) (uniforms[p] * NODES);
            normals[p] = POINTS[node];
            weights[p] *= WEIGHTS[node];
        }
    }
}
