package dev.cordillera.model.logvariance;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.logvariance.LogVarianceStep.FactorStep;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import java.util.Arrays;

/**
 * A block of paths of the Gaussian variance factors. Given them, when beta is 1, a step's log return is normal with mean
 * {@code leveraged - integrated / 2} and variance {@code independentShare * integrated}. Not thread-safe.
 */
final class LogVarianceFactorPath {
    private final double[] first = PathRows.create();
    private final double[] second = PathRows.create();
    private final double[] root = PathRows.create();
    private final double[] integrated = PathRows.create();
    private final double[] leveraged = PathRows.create();

    void reset() {
        Arrays.fill(first, 0);
        Arrays.fill(second, 0);
    }

    /** Puts the factors where those of other paths stand. */
    void startAt(LogVarianceFactorPath other) {
        System.arraycopy(other.first, 0, first, 0, PathRows.SIZE);
        System.arraycopy(other.second, 0, second, 0, PathRows.SIZE);
    }

    /** Takes a step with the factor drivers' standard normals. */
    void advance(LogVarianceStep step, Shocks shocks) {
        FactorStep factor = step.factors().get(0);
        double[] shock = shocks.factor(0);
        combine(root, factor.onState(), first, factor.onShock(), shock, -step.logVariance() / 4);
        combine(first, factor.decay(), first, factor.deviation(), shock, 0);
        if (step.factors().size() == 1) {
            PathRows.affine(leveraged, factor.leverage(), shock, -step.leverageOffset());
        } else {
            FactorStep other = step.factors().get(1);
            double[] otherShock = shocks.factor(1);
            combine(leveraged, factor.leverage(), shock, other.leverage(), otherShock, -step.leverageOffset());
            combine(root, 1, root, other.onState(), second, other.onShock(), otherShock);
            combine(second, other.decay(), second, other.onFirstShock(), shock, other.deviation(), otherShock);
        }
        Simd.KERNELS.exp(root, root, PathRows.SIZE);
        PathRows.affine(root, Math.sqrt(step.expected()), root, 0);
        scale(root, leveraged, integrated);
    }

    private static void combine(double[] out, double a, double[] x, double b, double[] y, double constant) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = a * x[p] + constant + b * y[p];
        }
    }

    private static void combine(double[] out, double a, double[] x, double b, double[] y, double c, double[] z) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = a * x[p] + b * y[p] + c * z[p];
        }
    }

    private static void scale(double[] root, double[] leveraged, double[] integrated) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            leveraged[p] *= root[p];
            integrated[p] = root[p] * root[p];
        }
    }

    /** Writes {@code Y + constant}, where the latest step ended. */
    void logVariance(LogVarianceProcess process, double constant, double[] out) {
        double onSecond = process.factorCount() == 1 ? 0 : process.factor(1).sigma();
        combine(out, process.factor(0).sigma(), first, onSecond, second, constant);
    }

    /** The latest step's integral of v. */
    double[] integrated() {
        return integrated;
    }

    /** The part of the latest step's integral of {@code sqrt(v) dZ} that the factors explain. */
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

    /** Where a factor stands. */
    double[] factor(int index) {
        return index == 0 ? first : second;
    }
}
