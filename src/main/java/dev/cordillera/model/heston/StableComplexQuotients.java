package dev.cordillera.model.heston;

import static dev.cordillera.math.simd.Simd.KERNELS;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;

/** Two complex quotients that tend to 1 at zero, worked out over arrays without losing digits there. */
final class StableComplexQuotients {
    /** Below this squared modulus, the series to the ninth power is exact to rounding. */
    private static final double SERIES_BELOW_NORM = 0.01;

    private static final int SERIES_TERMS = 10;
    /** Beyond this the exponential is negligible. The cap avoids subnormal numbers and large angles. */
    private static final double MAX_DECAY_EXPONENT = 50;

    /** Below this squared modulus, {@code ln(1 + y) / y} is 1 to rounding. */
    private static final double UNIT_BELOW_NORM = 1e-40;

    /** Below this squared modulus, the rounding error of {@code |1 + y|^2} is added back. */
    private static final double COMPENSATE_BELOW_NORM = 0.25;

    private StableComplexQuotients() {}

    /** {@code (1 - exp(-g years)) / g}, for g with a real part that is not negative. */
    static ComplexArray decay(ComplexArray g, double years) {
        int count = g.length();
        double[] size = new double[count];
        double[] re = new double[count];
        double[] im = new double[count];
        for (int i = 0; i < count; i++) {
            double exponent = g.re()[i] * years;
            size[i] = exponent < MAX_DECAY_EXPONENT ? -exponent : -MAX_DECAY_EXPONENT;
            im[i] = exponent < MAX_DECAY_EXPONENT ? g.im()[i] * years : 0;
        }
        KERNELS.exp(size, size, count);
        KERNELS.sinCos(im, im, re, count);
        ComplexArray out = new ComplexArray(re, im);
        for (int i = 0; i < count; i++) {
            Complex rate = g.get(i);
            if (rate.norm() * years * years < SERIES_BELOW_NORM) {
                setSeries(out, i, rate.re() * years, rate.im() * years, years);
            } else {
                out.set(i, new Complex(1 - size[i] * re[i], size[i] * im[i]).over(rate));
            }
        }
        return out;
    }

    private static void setSeries(ComplexArray out, int index, double zRe, double zIm, double factor) {
        double re = 1;
        double im = 0;
        for (int k = SERIES_TERMS; k >= 2; k--) {
            double inverse = 1.0 / k;
            double next = 1 - (zRe * re - zIm * im) * inverse;
            im = -(zRe * im + zIm * re) * inverse;
            re = next;
        }
        out.re()[index] = factor * re;
        out.im()[index] = factor * im;
    }

    /** {@code ln(1 + y) / y} at {@code y = factor x}, on the principal branch. */
    static ComplexArray log1pOver(double factor, ComplexArray x) {
        int count = x.length();
        double[] norms = new double[count];
        double[] re = new double[count];
        double[] im = new double[count];
        for (int i = 0; i < count; i++) {
            re[i] = 1 + factor * x.re()[i];
            im[i] = factor * x.im()[i];
            norms[i] = re[i] * re[i] + im[i] * im[i];
        }
        KERNELS.atan2(im, re, im, count);
        KERNELS.log(norms, re, count);
        ComplexArray out = new ComplexArray(re, im);
        for (int i = 0; i < count; i++) {
            Complex y = x.get(i).times(factor);
            double size = y.norm();
            if (size < UNIT_BELOW_NORM) {
                out.set(i, Complex.ONE);
            } else {
                // Puts back what was rounded away when 1 was added.
                double roundingError =
                        size < COMPENSATE_BELOW_NORM ? (2 * y.re() + size - (norms[i] - 1)) / norms[i] : 0;
                out.set(i, new Complex((re[i] + roundingError) / 2, im[i]).over(y));
            }
        }
        return out;
    }
}
