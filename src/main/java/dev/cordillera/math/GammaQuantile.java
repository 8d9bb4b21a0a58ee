package dev.cordillera.math;

import dev.cordillera.math.simd.Simd;
import org.apache.commons.math3.util.FastMath;

/**
 * The inverse distribution function of a gamma variate of scale one, tabulated against a standard normal variate, so
 * that draws are smooth in the shape. Normals beyond 8 count as 8. Threads may share a table.
 */
public final class GammaQuantile {
    /** The smallest shape that the table supports. */
    private static final double MIN_SHAPE = 1e-30;

    /** The largest shape that the table supports. */
    private static final double MAX_SHAPE = 1e16;

    /** Keeps quantiles clear of the subnormal numbers, which would slow all the arithmetic that follows. */
    private static final double MIN_LOG_QUANTILE = -300;

    private final QuantileTable logs;

    /**
     * Builds the table.
     *
     * @param shape from 1e-30 to 1e16
     */
    public GammaQuantile(double shape) {
        if (!(shape >= MIN_SHAPE && shape <= MAX_SHAPE)) {
            throw new IllegalArgumentException("gamma shape " + shape);
        }
        logs = new QuantileTable(new GammaLogRatioDensity(shape), FastMath.log(shape));
    }

    /** The logarithm of the quantile at {@code Normal.cdf(normal)}, which exists where the quantile underflows. */
    public double log(double normal) {
        return logs.at(normal);
    }

    /** The quantiles for the first {@code length} normals. The output may be the input. */
    public void values(double[] normals, double[] out, int length) {
        logs.at(normals, out, length);
        for (int p = 0; p < length; p++) {
            out[p] = Math.max(out[p], MIN_LOG_QUANTILE);
        }
        Simd.KERNELS.exp(out, out, length);
    }

    /** The density of {@code t = ln(Y / shape)}. */
    private record GammaLogRatioDensity(double shape) implements QuantileTable.LogConcaveDensity {
        @Override
        public double log(double t) {
            return shape * (t - FastMath.expm1(t));
        }

        @Override
        public double slope(double t) {
            return -shape * FastMath.expm1(t);
        }

        @Override
        public double curvature(double t) {
            return shape * FastMath.exp(t);
        }

        @Override
        public double bend() {
            return Math.max(0, -FastMath.log(shape));
        }
    }
}
