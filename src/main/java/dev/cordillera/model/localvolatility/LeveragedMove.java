package dev.cordillera.model.localvolatility;

import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.StepMoments;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVariance.VarianceStepper;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import java.util.Arrays;

/**
 * Moves a block of prices by a leverage function L, given a step of their variance v. With I the integral of v and n that of {@code
 * sqrt(v) dW}, the step is of weak order two:
 *
 * <pre>Y = l n + k (n^2 - I) - Q / 2,    Q = l^2 I + 2 k l n (2 I - v h) + 2 k^2 I^2</pre>
 *
 * <p>Here {@code k = L L' / 2} is Milstein's term, and {@code l = L + D v} is the leverage averaged over where the path may go, which is
 * further the higher its variance. Q is the quadratic variation.
 */
final class LeveragedMove {
    /** Bounds {@code k v h}. At a half, the price would have no mean. */
    static final double MAX_CURVATURE = 0.1;

    /** Averaging changes the leverage by at most this factor. The expansion fails beyond it. */
    static final double MAX_AVERAGING = 2;

    static final double TINY = 1e-100;

    private final double[] leverage = PathRows.create();
    private final double[] averaging = PathRows.create();
    private final double[] curvature = PathRows.create();
    private final double[] integrated = PathRows.create();
    private final double[] noise = PathRows.create();
    private final double[] variation = PathRows.create();

    /**
     * The table of L, D and k for one step. Euler's has L alone.
     *
     * @param meanVariances the mean of v given the price, at each node and the middle of the step
     */
    static StepTable table(
            LocalVolatilitySurface surface,
            double from,
            double to,
            TableNodes nodes,
            double[] meanVariances,
            Scheme scheme) {
        StepMoments moments = StepMoments.of(surface, from, to, nodes.values(), weights(meanVariances));
        return StepTable.of(nodes, new LeverageColumns(to - from, scheme).of(moments, meanVariances));
    }

    /** What turns local variance into the squared leverage. */
    static double[] weights(double[] meanVariances) {
        return Arrays.stream(meanVariances).map(mean -> 1 / mean).toArray();
    }

    record LeverageColumns(double length, Scheme scheme) implements StepColumns {
        @Override
        public int count() {
            return 3;
        }

        @Override
        public void at(double frozen, double mean, double covariance, double meanVariance, double[] out) {
            double leverage = Math.sqrt(frozen / length);
            double integral = meanVariance * length;
            double square = mean / length;
            double most = Math.sqrt(square / integral) / 3;
            double curvature = Math.min(Math.max(covariance / (2 * integral * mean), -most), most);
            out[0] = leverage;
            out[1] = scheme == Scheme.EULER
                    ? 0
                    : (Math.sqrt(square - 2 * curvature * curvature * integral) - leverage) / meanVariance;
            out[2] = scheme == Scheme.EULER ? 0 : curvature;
        }
    }

    /**
     * Takes a step, and returns each path's log return, in a row that is valid until the next.
     *
     * @param level the logarithm of each price over its forward, which the return is added to
     * @param variance v at the step's start
     */
    double[] advance(
            StepTable table,
            int step,
            double length,
            VarianceStepper stepper,
            Shocks shocks,
            double[] variance,
            double[] level) {
        table.read(level, leverage, averaging, curvature);
        stepper.advance(step, shocks, integrated, noise);
        average(variance);
        boundCurvature(variance, length);
        findVariation(variance, length);
        findReturns();
        PathRows.add(level, noise, 0);
        return noise;
    }

    /** Adds the quadratic variation of the step just taken. */
    void addVariation(double[] total) {
        double[] variation = this.variation;
        for (int p = 0; p < PathRows.SIZE; p++) {
            total[p] += Math.max(variation[p], 0);
        }
    }

    private void average(double[] variance) {
        double[] leverage = this.leverage;
        double[] averaging = this.averaging;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double own = leverage[p];
            leverage[p] = Math.min(
                    Math.max(own + averaging[p] * variance[p], own * (1 / MAX_AVERAGING)), own * MAX_AVERAGING);
        }
    }

    private void boundCurvature(double[] variance, double length) {
        double[] curvature = this.curvature;
        double bound = MAX_CURVATURE / length;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double most = bound / (variance[p] + TINY);
            curvature[p] = Math.min(Math.max(curvature[p], -most), most);
        }
    }

    private void findVariation(double[] variance, double length) {
        double[] leverage = this.leverage;
        double[] curvature = this.curvature;
        double[] integrated = this.integrated;
        double[] noise = this.noise;
        double[] variation = this.variation;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double l = leverage[p];
            double k = curvature[p];
            double i = integrated[p];
            variation[p] = l * l * i + 2 * k * (l * noise[p] * (2 * i - variance[p] * length) + k * i * i);
        }
    }

    private void findReturns() {
        double[] leverage = this.leverage;
        double[] curvature = this.curvature;
        double[] integrated = this.integrated;
        double[] noise = this.noise;
        double[] variation = this.variation;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double n = noise[p];
            noise[p] = leverage[p] * n + curvature[p] * (n * n - integrated[p]) - 0.5 * variation[p];
        }
    }
}
