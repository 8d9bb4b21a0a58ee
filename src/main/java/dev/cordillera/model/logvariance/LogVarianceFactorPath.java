package dev.cordillera.model.logvariance;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;

/**
 * A block of paths of the Gaussian variance factor. Given them, when beta is 1, a step's log return is normal with mean
 * {@code leveraged - integrated / 2} and variance {@code independentShare * integrated}. Not thread-safe.
 */
final class LogVarianceFactorPath {
    private final double[] state = PathRows.create();
    private final double[] root = PathRows.create();
    private final double[] integrated = PathRows.create();
    private final double[] leveraged = PathRows.create();

    void reset() {
        Arrays.fill(state, 0);
    }

    /** Takes a step with the factor driver's standard normals. */
    void advance(LogVarianceStep step, double[] shock) {
        PathRows.affine(root, step.onState(), state, -step.logVariance() / 4);
        PathRows.addScaled(root, step.onShock(), shock);
        Simd.KERNELS.exp(root, root, PathRows.SIZE);
        PathRows.affine(root, Math.sqrt(step.expected()), root, 0);
        PathRows.affine(state, step.decay(), state, 0);
        PathRows.addScaled(state, step.deviation(), shock);
        PathRows.affine(leveraged, step.leverage(), shock, -step.leverage() * step.onShock());
        scale(root, leveraged, integrated);
    }

    private static void scale(double[] root, double[] leveraged, double[] integrated) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            leveraged[p] *= root[p];
            integrated[p] = root[p] * root[p];
        }
    }

    /** The latest step's integral of v. */
    double[] integrated() {
        return integrated;
    }

    /** The part of the latest step's integral of {@code sqrt(v) dZ} that the factor explains. */
    double[] leveraged() {
        return leveraged;
    }

    /** Writes the whole of that integral, given the spot's own standard normals. */
    void diffusion(LogVarianceStep step, double[] own, double[] out) {
        double[] root = this.root;
        double[] leveraged = this.leveraged;
        double share = Math.sqrt(step.independentShare());
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = leveraged[p] + share * root[p] * own[p];
        }
    }
}
