package dev.cordillera.math.simd;

import static dev.cordillera.math.simd.KernelCoefficients.CDF_LIMIT;
import static dev.cordillera.math.simd.KernelCoefficients.FAR_DENOMINATOR;
import static dev.cordillera.math.simd.KernelCoefficients.FAR_NUMERATOR;
import static dev.cordillera.math.simd.KernelCoefficients.LOG_TAIL_DENOMINATOR;
import static dev.cordillera.math.simd.KernelCoefficients.LOG_TAIL_FROM;
import static dev.cordillera.math.simd.KernelCoefficients.LOG_TAIL_NUMERATOR;
import static dev.cordillera.math.simd.KernelCoefficients.LOG_TAIL_TO;
import static dev.cordillera.math.simd.KernelCoefficients.NEAR_DENOMINATOR;
import static dev.cordillera.math.simd.KernelCoefficients.NEAR_LIMIT;
import static dev.cordillera.math.simd.KernelCoefficients.NEAR_NUMERATOR;
import static dev.cordillera.math.simd.KernelCoefficients.QUANTILE_LIMIT;
import static dev.cordillera.math.simd.KernelCoefficients.QUANTILE_POLES;
import static dev.cordillera.math.simd.KernelCoefficients.QUANTILE_SCALE;
import static dev.cordillera.math.simd.KernelCoefficients.QUANTILE_ZEROS;
import static dev.cordillera.math.simd.KernelCoefficients.TAIL_DENOMINATOR;
import static dev.cordillera.math.simd.KernelCoefficients.TAIL_NUMERATOR;
import static dev.cordillera.math.simd.KernelCoefficients.horner;

/** The standard normal distribution. {@link VectorNormal} repeats each operation in the same order. */
final class ScalarNormal {
    /** Beyond this the logarithm is negligible beside {@code z^2 / 2}, and the polynomials would overflow. */
    private static final double MAX_TAIL_ARGUMENT = 1e20;

    private ScalarNormal() {}

    /**
     * The quantile is {@code (p - 1/2) R(p (1 - p))} with R rational. The degree is high enough that the tails, which
     * need a logarithm, are rare.
     */
    static double inverse(double p) {
        double r = (1 - p) * p;
        if (!(r >= QUANTILE_LIMIT)) {
            return tailInverse(p, r);
        }
        return product(QUANTILE_ZEROS, r) * ((p - 0.5) * QUANTILE_SCALE) / product(QUANTILE_POLES, r);
    }

    /** Multiplies in a tree, so that few operations wait for one another. */
    private static double product(double[] c, double r) {
        return (((r + c[0]) * (r + c[1])) * ((r + c[2]) * (r + c[3])))
                * (((r + c[4]) * (r + c[5])) * ((r + c[6]) * (r + c[7])));
    }

    /** Replaces by their quantiles those entries of a range that the main formula does not cover. */
    static void patchTails(double[] p, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double r = (1 - p[i]) * p[i];
            if (!(r >= QUANTILE_LIMIT)) {
                out[i] = tailInverse(p[i], r);
            }
        }
    }

    private static double tailInverse(double p, double r) {
        double w = -ScalarElementary.log(4 * r);
        if (w <= NEAR_LIMIT) {
            return Math.copySign(horner(NEAR_NUMERATOR, w) / horner(NEAR_DENOMINATOR, w), p - 0.5);
        }
        double root = Math.sqrt(w);
        return Math.copySign(r == 0 ? w : horner(FAR_NUMERATOR, root) / horner(FAR_DENOMINATOR, root), p - 0.5);
    }

    /** The tail beyond {@code |z|} is {@code exp(-z^2 / 2)} times a rational function. */
    static double cdf(double z) {
        double size = Math.abs(z);
        double tail = size > CDF_LIMIT ? 0 : ScalarElementary.exp(size * size * -0.5) * scaledTail(size);
        return z > 0 ? 1 - tail : tail;
    }

    static double logTail(double z) {
        if (z < LOG_TAIL_FROM) {
            return StrictMath.log1p(-cdf(z));
        }
        double rest = z <= LOG_TAIL_TO
                ? horner(LOG_TAIL_NUMERATOR, z) / horner(LOG_TAIL_DENOMINATOR, z)
                : ScalarElementary.log(scaledTail(Math.min(z, MAX_TAIL_ARGUMENT)));
        return rest - z * z * 0.5;
    }

    private static double scaledTail(double z) {
        return horner(TAIL_NUMERATOR, z) / horner(TAIL_DENOMINATOR, z);
    }
}
