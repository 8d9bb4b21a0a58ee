package dev.cordillera.math.simd;

import static dev.cordillera.math.simd.Coefficients.CDF_LIMIT;
import static dev.cordillera.math.simd.Coefficients.FAR_DENOMINATOR;
import static dev.cordillera.math.simd.Coefficients.FAR_NUMERATOR;
import static dev.cordillera.math.simd.Coefficients.LN2;
import static dev.cordillera.math.simd.Coefficients.LOG_TAIL_DENOMINATOR;
import static dev.cordillera.math.simd.Coefficients.LOG_TAIL_FROM;
import static dev.cordillera.math.simd.Coefficients.LOG_TAIL_NUMERATOR;
import static dev.cordillera.math.simd.Coefficients.LOG_TAIL_TO;
import static dev.cordillera.math.simd.Coefficients.QUANTILE_DENOMINATOR;
import static dev.cordillera.math.simd.Coefficients.QUANTILE_LIMIT;
import static dev.cordillera.math.simd.Coefficients.QUANTILE_NUMERATOR;
import static dev.cordillera.math.simd.Coefficients.SHORT_LOG;
import static dev.cordillera.math.simd.Coefficients.TAIL_DENOMINATOR;
import static dev.cordillera.math.simd.Coefficients.TAIL_NUMERATOR;
import static dev.cordillera.math.simd.Coefficients.horner;

/** The standard normal distribution. {@link VectorNormal} repeats each operation in the same order. */
final class ScalarNormal {
    private ScalarNormal() {}

    /** The quantile is {@code (p - 1/2) R(w)} with {@code w = -ln(4 p (1 - p))} and R rational. */
    static double inverse(double p) {
        double product = (1 - p) * p;
        if (!(product >= QUANTILE_LIMIT)) {
            return farInverse(p, product);
        }
        double m = ScalarElementary.mantissa(product);
        double s = (m - 1) / (m + 1);
        double w = (-2 - ScalarElementary.exponent(product)) * LN2 - horner(SHORT_LOG, s * s) * s;
        return horner(QUANTILE_NUMERATOR, w) * (p - 0.5) / horner(QUANTILE_DENOMINATOR, w);
    }

    private static double farInverse(double p, double product) {
        if (product == 0) {
            return (p - 0.5) * Double.POSITIVE_INFINITY;
        }
        double root = Math.sqrt(-ScalarElementary.log(4 * product));
        return Math.copySign(horner(FAR_NUMERATOR, root) / horner(FAR_DENOMINATOR, root), p - 0.5);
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
        // Past 1e20 the logarithm is lost beside the square, and the polynomials would overflow.
        double rest = z <= LOG_TAIL_TO
                ? horner(LOG_TAIL_NUMERATOR, z) / horner(LOG_TAIL_DENOMINATOR, z)
                : ScalarElementary.log(scaledTail(Math.min(z, 1e20)));
        return rest - z * z * 0.5;
    }

    private static double scaledTail(double z) {
        return horner(TAIL_NUMERATOR, z) / horner(TAIL_DENOMINATOR, z);
    }
}
