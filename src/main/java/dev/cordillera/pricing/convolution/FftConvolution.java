package dev.cordillera.pricing.convolution;

import dev.cordillera.math.Execution;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The distribution of a sum of independent integer variables, by FFT on a window that holds nearly all its mass. */
final class FftConvolution {
    /** The largest probability that may lie below a window, and likewise above it. */
    static final double MAX_TAIL_MASS = 1e-13;

    private static final double LOG_MAX_TAIL_MASS = StrictMath.log(MAX_TAIL_MASS);

    /** Smaller terms of a transform are dropped before they become subnormal, and so slow. */
    private static final double NEGLIGIBLE = 1e-40;

    /** The largest exponent tried in Chernoff's bound. */
    private static final double FIRST_EXPONENT = 8;

    /** Each exponent tried is this many times smaller than the last. */
    private static final double EXPONENT_RATIO = 1.5;

    /** {@code count} independent variables, each with these probabilities at 0, 1, 2 and so on. */
    record Summand(double[] masses, int count) {}

    private FftConvolution() {}

    /** The window of the sum, from Chernoff's bound on each tail at the best of a geometric sequence of exponents. */
    static ClosedInterval window(List<Summand> summands) {
        double maxSum = 0;
        for (Summand summand : summands) {
            maxSum += summand.count * (summand.masses.length - 1.0);
        }
        double fromBottom = 0;
        double fromTop = 0;
        for (double exponent = FIRST_EXPONENT; exponent * maxSum > 1; exponent /= EXPONENT_RATIO) {
            double ratio = StrictMath.exp(-exponent);
            double logBottom = 0;
            double logTop = 0;
            for (Summand summand : summands) {
                double[] masses = summand.masses;
                double bottom = 0;
                double top = 0;
                for (int j = 0; j < masses.length; j++) {
                    bottom = bottom * ratio + Math.max(masses[masses.length - 1 - j], NEGLIGIBLE);
                    top = top * ratio + Math.max(masses[j], NEGLIGIBLE);
                }
                logBottom += summand.count * StrictMath.log(bottom);
                logTop += summand.count * StrictMath.log(top);
            }
            fromBottom = Math.max(fromBottom, (LOG_MAX_TAIL_MASS - logBottom) / exponent);
            fromTop = Math.max(fromTop, (LOG_MAX_TAIL_MASS - logTop) / exponent);
        }
        return new ClosedInterval(fromBottom, maxSum - fromTop);
    }

    /**
     * The masses of the sum from {@code first} on. Only the lower half of the spectrum is used, where the library's roots
     * of unity are the more accurate.
     *
     * @param length a power of two
     */
    static double[] masses(List<Summand> summands, int first, int length, Execution execution) {
        int half = length / 2;
        double[][] product = new double[2][length];
        Arrays.fill(product[0], 1, half, 2);
        product[0][0] = 1;
        product[0][half] = 1;
        double[][] factor = new double[2][length];
        for (Summand summand : summands) {
            execution.checkpoint();
            Arrays.fill(factor[0], 0);
            Arrays.fill(factor[1], 0);
            for (int j = 0; j < summand.masses.length; j++) {
                factor[0][j & (length - 1)] += summand.masses[j];
            }
            FastFourierTransformer.transformInPlace(factor, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int power = summand.count; power > 0; power >>= 1) {
                if (power % 2 == 1) {
                    multiply(product, factor, half);
                }
                if (power > 1) {
                    multiply(factor, factor, half);
                }
            }
        }
        FastFourierTransformer.transformInPlace(product, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] masses = factor[0];
        Arrays.setAll(masses, j -> product[0][(first + j) & (length - 1)]);
        return masses;
    }

    private static void multiply(double[][] target, double[][] factor, int last) {
        for (int k = 0; k <= last; k++) {
            double re = target[0][k] * factor[0][k] - target[1][k] * factor[1][k];
            double im = target[0][k] * factor[1][k] + target[1][k] * factor[0][k];
            boolean kept = Math.abs(re) + Math.abs(im) > NEGLIGIBLE;
            target[0][k] = kept ? re : 0;
            target[1][k] = kept ? im : 0;
        }
    }
}
