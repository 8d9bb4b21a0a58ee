package dev.cordillera.math.simd;

import static dev.cordillera.math.simd.KernelCoefficients.ANGLE_LIMIT;
import static dev.cordillera.math.simd.KernelCoefficients.ATAN;
import static dev.cordillera.math.simd.KernelCoefficients.COS;
import static dev.cordillera.math.simd.KernelCoefficients.EXP;
import static dev.cordillera.math.simd.KernelCoefficients.EXPONENT_ROUNDER;
import static dev.cordillera.math.simd.KernelCoefficients.EXP_LIMIT;
import static dev.cordillera.math.simd.KernelCoefficients.HALF_PI_HIGH;
import static dev.cordillera.math.simd.KernelCoefficients.HALF_PI_LOW;
import static dev.cordillera.math.simd.KernelCoefficients.HALF_PI_MIDDLE;
import static dev.cordillera.math.simd.KernelCoefficients.LN2_HIGH;
import static dev.cordillera.math.simd.KernelCoefficients.LN2_LOW;
import static dev.cordillera.math.simd.KernelCoefficients.LOG;
import static dev.cordillera.math.simd.KernelCoefficients.LOG2_E;
import static dev.cordillera.math.simd.KernelCoefficients.MANTISSA_MASK;
import static dev.cordillera.math.simd.KernelCoefficients.MANTISSA_SHIFT;
import static dev.cordillera.math.simd.KernelCoefficients.QUARTER_PI_HIGH;
import static dev.cordillera.math.simd.KernelCoefficients.QUARTER_PI_LOW;
import static dev.cordillera.math.simd.KernelCoefficients.ROOT_HALF_BITS;
import static dev.cordillera.math.simd.KernelCoefficients.ROUNDER;
import static dev.cordillera.math.simd.KernelCoefficients.SIGN_BIT;
import static dev.cordillera.math.simd.KernelCoefficients.SIN;
import static dev.cordillera.math.simd.KernelCoefficients.TWO_OVER_PI;
import static dev.cordillera.math.simd.KernelCoefficients.horner;

/** Exponential, logarithm and trigonometry. {@link VectorElementary} repeats each operation in the same order. */
final class ScalarElementary {
    private ScalarElementary() {}

    /** {@code exp(x) = 2^k exp(r)} with {@code |r| <= ln(2) / 2}. */
    static double exp(double x) {
        if (Math.abs(x) > EXP_LIMIT) {
            return x > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        double k = (x * LOG2_E + EXPONENT_ROUNDER) - EXPONENT_ROUNDER;
        double r = (x - k * LN2_HIGH) - k * LN2_LOW;
        // Estrin's scheme: its chain of dependent operations is half as long as Horner's.
        double square = r * r;
        double fourth = square * square;
        double middle = (r * EXP[2] + EXP[3]) * square + (r * EXP[4] + EXP[5]);
        double low = (r * EXP[6] + EXP[7]) * square + (r * EXP[8] + EXP[9]);
        double series = ((r * EXP[0] + EXP[1]) * fourth + middle) * fourth + low;
        double reduced = (series * square + r) + 1;
        // Two factors reach the subnormals and infinity, which one exponent field cannot.
        double half = k * 0.5 + EXPONENT_ROUNDER;
        double rest = (k - (half - EXPONENT_ROUNDER)) + EXPONENT_ROUNDER;
        return reduced * powerOfTwo(half) * powerOfTwo(rest);
    }

    private static double powerOfTwo(double rounded) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << 52);
    }

    /** {@code ln(x) = k ln(2) + 2 atanh(s)} with {@code x = 2^k (1 + f)} and {@code s = f / (2 + f)}. */
    static double log(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return StrictMath.log(x);
        }
        long shifted = Double.doubleToRawLongBits(x) + MANTISSA_SHIFT;
        double k = (int) (shifted >>> 52) - 1023;
        double f = Double.longBitsToDouble((shifted & MANTISSA_MASK) + ROOT_HALF_BITS) - 1;
        double s = f / (f + 2);
        double z = s * s;
        double halfSquare = f * f * 0.5;
        double small = (horner(LOG, z) * z + halfSquare) * s + k * LN2_LOW;
        return k * LN2_HIGH - ((halfSquare - small) - f);
    }

    /** Cody and Waite's reduction: {@code |x| = k pi / 2 + r + tail} with {@code |r| <= pi / 4}. */
    static void sinCos(double x, double[] sin, double[] cos, int index) {
        double size = Math.abs(x);
        if (!(size <= ANGLE_LIMIT)) {
            sin[index] = StrictMath.sin(x);
            cos[index] = StrictMath.cos(x);
            return;
        }
        double rounded = size * TWO_OVER_PI + ROUNDER;
        double k = rounded - ROUNDER;
        double first = size - k * HALF_PI_HIGH;
        double second = k * HALF_PI_MIDDLE;
        double high = first - second;
        double low = ((first - high) - second) - k * HALF_PI_LOW;
        double r = high + low;
        double tail = (high - r) + low;
        double z = r * r;
        double halfSquare = z * 0.5;
        double lead = 1 - halfSquare;
        long sine = Double.doubleToRawLongBits((horner(SIN, z) * (z * r) + tail * lead) + r);
        long cosine =
                Double.doubleToRawLongBits((((1 - lead) - halfSquare) + (horner(COS, z) * (z * z) - r * tail)) + lead);
        long quadrant = Double.doubleToRawLongBits(rounded);
        long swap = (sine ^ cosine) & -(quadrant & 1);
        long sineSign = ((quadrant << 62) ^ Double.doubleToRawLongBits(x)) & SIGN_BIT;
        long cosineSign = ((quadrant + 1) << 62) & SIGN_BIT;
        sin[index] = Double.longBitsToDouble(sine ^ swap ^ sineSign);
        cos[index] = Double.longBitsToDouble(cosine ^ swap ^ cosineSign);
    }

    /** The angle is a whole number of eighths of a turn plus {@code atan(t)}, with {@code |t| <= 1/2}. */
    static double atan2(double y, double x) {
        double across = Math.abs(x);
        double up = Math.abs(y);
        double sum = across + up;
        if (!(sum >= Double.MIN_NORMAL && sum <= Double.MAX_VALUE)) {
            return StrictMath.atan2(y, x);
        }
        boolean steep = up > across;
        double small = steep ? across : up;
        double large = steep ? up : across;
        boolean diagonal = small + small > large;
        double t = diagonal ? (small - large) / sum : small / large;
        double eighths = diagonal ? 1 : 0;
        if (steep) {
            eighths = 2 - eighths;
            t = -t;
        }
        if (x < 0) {
            eighths = 4 - eighths;
            t = -t;
        }
        double z = t * t;
        double angle = ((horner(ATAN, z) * (z * t) + eighths * QUARTER_PI_LOW) + t) + eighths * QUARTER_PI_HIGH;
        return Math.copySign(angle, y);
    }
}
