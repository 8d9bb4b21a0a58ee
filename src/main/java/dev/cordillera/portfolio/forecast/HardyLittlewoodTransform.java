package dev.cordillera.portfolio.forecast;

import dev.cordillera.math.Normal;
import dev.cordillera.math.simd.Simd;
import org.apache.commons.math3.util.FastMath;

/**
 * The Hardy-Littlewood-Gauss transform {@code g(x) = phi(x) / (1 - Phi(x))}, which maps the real line onto the positive
 * numbers. It is close to linear only for large x. Squared daily returns lie near x = -4, where one more unit of x
 * multiplies g by about 40.
 */
final class HardyLittlewoodTransform {
    private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final double DENSITY_AT_ZERO = ROOT_TWO_OVER_PI / 2;

    /** Above this, the kernels' normal tail has too few digits to divide by. */
    private static final double MAX_KERNEL_ARGUMENT = 2;

    /** The limit on the iterations of {@link #inverse}. */
    private static final int MAX_NEWTON_STEPS = 50;

    /** Newton's method stops at a step below this times {@code 1 + |x|}. */
    private static final double NEWTON_TOLERANCE = 1e-9;

    private HardyLittlewoodTransform() {}

    static double of(double x) {
        return ROOT_TWO_OVER_PI / Normal.erfcx(x * ROOT_HALF);
    }

    /** Newton's method on {@code ln g}, which is concave and has the slope {@code g - x}. */
    static double inverse(double value) {
        double x = value < DENSITY_AT_ZERO ? -Math.sqrt(-2 * FastMath.log(value / DENSITY_AT_ZERO)) : value;
        for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
            double g = of(x);
            double step = FastMath.log(value / g) / (g - x);
            x += step;
            if (Math.abs(step) <= NEWTON_TOLERANCE * (1 + Math.abs(x))) {
                break;
            }
        }
        return x;
    }

    /** Adds the transform of each x to its sum. The other two arrays are work space. */
    static void addTo(double[] sums, double[] x, double[] density, double[] tail) {
        int length = x.length;
        for (int p = 0; p < length; p++) {
            density[p] = -0.5 * x[p] * x[p];
            tail[p] = -x[p];
        }
        Simd.KERNELS.exp(density, density, length);
        Simd.KERNELS.normalCdf(tail, tail, length);
        for (int p = 0; p < length; p++) {
            sums[p] += x[p] < MAX_KERNEL_ARGUMENT ? DENSITY_AT_ZERO * density[p] / tail[p] : of(x[p]);
        }
    }
}
