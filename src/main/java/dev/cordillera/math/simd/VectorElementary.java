package dev.cordillera.math.simd;

import static dev.cordillera.math.simd.KernelCoefficients.ANGLE_LIMIT;
import static dev.cordillera.math.simd.KernelCoefficients.ATAN;
import static dev.cordillera.math.simd.KernelCoefficients.COS;
import static dev.cordillera.math.simd.KernelCoefficients.EXP;
import static dev.cordillera.math.simd.KernelCoefficients.EXPONENT_ROUNDER;
import static dev.cordillera.math.simd.KernelCoefficients.HALF_PI_HIGH;
import static dev.cordillera.math.simd.KernelCoefficients.HALF_PI_LOW;
import static dev.cordillera.math.simd.KernelCoefficients.HALF_PI_MIDDLE;
import static dev.cordillera.math.simd.KernelCoefficients.LN2_HIGH;
import static dev.cordillera.math.simd.KernelCoefficients.LN2_LOW;
import static dev.cordillera.math.simd.KernelCoefficients.LOG;
import static dev.cordillera.math.simd.KernelCoefficients.LOG2_E;
import static dev.cordillera.math.simd.KernelCoefficients.MANTISSA_MASK;
import static dev.cordillera.math.simd.KernelCoefficients.MANTISSA_SHIFT;
import static dev.cordillera.math.simd.KernelCoefficients.ORDINARY_EXP_LIMIT;
import static dev.cordillera.math.simd.KernelCoefficients.QUARTER_PI_HIGH;
import static dev.cordillera.math.simd.KernelCoefficients.QUARTER_PI_LOW;
import static dev.cordillera.math.simd.KernelCoefficients.ROOT_HALF_BITS;
import static dev.cordillera.math.simd.KernelCoefficients.ROUNDER;
import static dev.cordillera.math.simd.KernelCoefficients.ROUNDER_BITS;
import static dev.cordillera.math.simd.KernelCoefficients.SIGN_BIT;
import static dev.cordillera.math.simd.KernelCoefficients.SIN;
import static dev.cordillera.math.simd.KernelCoefficients.TWO_OVER_PI;
import static dev.cordillera.math.simd.VectorKernels.DOUBLES;
import static dev.cordillera.math.simd.VectorKernels.VECTOR_CLASS;
import static dev.cordillera.math.simd.VectorKernels.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * The vector version of {@link ScalarElementary}, which explains the mathematics, and handles special arguments and the
 * entries left over after the last whole vector.
 */
final class VectorElementary {
    private VectorElementary() {}

    static void exp(double[] in, double[] out, int length) {
        for (int i = ordinaryExp(in, out, 0, length); i < length; i = ordinaryExp(in, out, i, length)) {
            for (int end = Math.min(i + WIDTH, length); i < end; i++) {
                out[i] = ScalarElementary.exp(in[i]);
            }
        }
    }

    private static int ordinaryExp(double[] in, double[] out, int from, int length) {
        int i = from;
        for (; i < DOUBLES.loopBound(length); i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
            if (!x.abs().lt(ORDINARY_EXP_LIMIT).allTrue()) {
                break;
            }
            DoubleVector rounded = x.mul(LOG2_E).add(EXPONENT_ROUNDER);
            DoubleVector k = rounded.sub(EXPONENT_ROUNDER);
            DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
            DoubleVector square = r.mul(r);
            DoubleVector fourth = square.mul(square);
            DoubleVector middle =
                    r.mul(EXP[2]).add(EXP[3]).mul(square).add(r.mul(EXP[4]).add(EXP[5]));
            DoubleVector low =
                    r.mul(EXP[6]).add(EXP[7]).mul(square).add(r.mul(EXP[8]).add(EXP[9]));
            DoubleVector series = r.mul(EXP[0])
                    .add(EXP[1])
                    .mul(fourth)
                    .add(middle)
                    .mul(fourth)
                    .add(low);
            DoubleVector scale = rounded.reinterpretAsLongs().lanewise(LSHL, 52).reinterpretAsDoubles();
            VECTOR_CLASS.cast(series.mul(square).add(r).add(1).mul(scale)).intoArray(out, i);
        }
        return i;
    }

    static void log(double[] in, double[] out, int length) {
        for (int i = ordinaryLog(in, out, 0, length); i < length; i = ordinaryLog(in, out, i, length)) {
            for (int end = Math.min(i + WIDTH, length); i < end; i++) {
                out[i] = ScalarElementary.log(in[i]);
            }
        }
    }

    private static int ordinaryLog(double[] in, double[] out, int from, int length) {
        int i = from;
        for (; i < DOUBLES.loopBound(length); i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
            if (!x.compare(VectorOperators.GE, Double.MIN_NORMAL)
                    .and(x.lt(Double.POSITIVE_INFINITY))
                    .allTrue()) {
                break;
            }
            LongVector shifted = x.reinterpretAsLongs().add(MANTISSA_SHIFT);
            DoubleVector k = shifted.lanewise(LSHR, 52)
                    .or(ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(EXPONENT_ROUNDER);
            DoubleVector f = shifted.and(MANTISSA_MASK)
                    .add(ROOT_HALF_BITS)
                    .reinterpretAsDoubles()
                    .sub(1);
            DoubleVector s = f.div(f.add(2));
            DoubleVector z = s.mul(s);
            DoubleVector halfSquare = f.mul(f).mul(0.5);
            DoubleVector series = z.mul(LOG[0])
                    .add(LOG[1])
                    .mul(z)
                    .add(LOG[2])
                    .mul(z)
                    .add(LOG[3])
                    .mul(z)
                    .add(LOG[4])
                    .mul(z)
                    .add(LOG[5])
                    .mul(z)
                    .add(LOG[6]);
            DoubleVector small = series.mul(z).add(halfSquare).mul(s).add(k.mul(LN2_LOW));
            VECTOR_CLASS.cast(k.mul(LN2_HIGH).sub(halfSquare.sub(small).sub(f))).intoArray(out, i);
        }
        return i;
    }

    static void sinCos(double[] in, double[] sin, double[] cos, int length) {
        for (int i = ordinarySinCos(in, sin, cos, 0, length); i < length; i = ordinarySinCos(in, sin, cos, i, length)) {
            for (int end = Math.min(i + WIDTH, length); i < end; i++) {
                ScalarElementary.sinCos(in[i], sin, cos, i);
            }
        }
    }

    private static int ordinarySinCos(double[] in, double[] sin, double[] cos, int from, int length) {
        int i = from;
        for (; i < DOUBLES.loopBound(length); i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
            DoubleVector size = x.abs();
            if (!size.compare(VectorOperators.LE, ANGLE_LIMIT).allTrue()) {
                break;
            }
            DoubleVector rounded = size.mul(TWO_OVER_PI).add(ROUNDER);
            DoubleVector k = rounded.sub(ROUNDER);
            DoubleVector first = size.sub(k.mul(HALF_PI_HIGH));
            DoubleVector second = k.mul(HALF_PI_MIDDLE);
            DoubleVector high = first.sub(second);
            DoubleVector low = first.sub(high).sub(second).sub(k.mul(HALF_PI_LOW));
            DoubleVector r = high.add(low);
            DoubleVector tail = high.sub(r).add(low);
            DoubleVector z = r.mul(r);
            DoubleVector halfSquare = z.mul(0.5);
            DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
            DoubleVector lead = one.sub(halfSquare);
            DoubleVector odd = z.mul(SIN[0])
                    .add(SIN[1])
                    .mul(z)
                    .add(SIN[2])
                    .mul(z)
                    .add(SIN[3])
                    .mul(z)
                    .add(SIN[4])
                    .mul(z)
                    .add(SIN[5]);
            DoubleVector even = z.mul(COS[0])
                    .add(COS[1])
                    .mul(z)
                    .add(COS[2])
                    .mul(z)
                    .add(COS[3])
                    .mul(z)
                    .add(COS[4])
                    .mul(z)
                    .add(COS[5]);
            LongVector sine = odd.mul(z.mul(r)).add(tail.mul(lead)).add(r).reinterpretAsLongs();
            LongVector cosine = one.sub(lead)
                    .sub(halfSquare)
                    .add(even.mul(z.mul(z)).sub(r.mul(tail)))
                    .add(lead)
                    .reinterpretAsLongs();
            LongVector quadrant = rounded.reinterpretAsLongs();
            LongVector swap =
                    sine.lanewise(XOR, cosine).and(quadrant.not().and(1).sub(1));
            LongVector sineSign = quadrant.lanewise(LSHL, 62)
                    .lanewise(XOR, x.reinterpretAsLongs())
                    .and(SIGN_BIT);
            LongVector cosineSign = quadrant.add(1).lanewise(LSHL, 62).and(SIGN_BIT);
            VECTOR_CLASS
                    .cast(sine.lanewise(XOR, swap).lanewise(XOR, sineSign).reinterpretAsDoubles())
                    .intoArray(sin, i);
            VECTOR_CLASS
                    .cast(cosine.lanewise(XOR, swap).lanewise(XOR, cosineSign).reinterpretAsDoubles())
                    .intoArray(cos, i);
        }
        return i;
    }

    static void atan2(double[] y, double[] x, double[] out, int length) {
        for (int i = ordinaryAtan2(y, x, out, 0, length); i < length; i = ordinaryAtan2(y, x, out, i, length)) {
            for (int end = Math.min(i + WIDTH, length); i < end; i++) {
                out[i] = ScalarElementary.atan2(y[i], x[i]);
            }
        }
    }

    private static int ordinaryAtan2(double[] ys, double[] xs, double[] out, int from, int length) {
        int i = from;
        for (; i < DOUBLES.loopBound(length); i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, xs, i);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, ys, i);
            DoubleVector across = x.abs();
            DoubleVector up = y.abs();
            DoubleVector sum = across.add(up);
            if (!sum.compare(VectorOperators.GE, Double.MIN_NORMAL)
                    .and(sum.lt(Double.POSITIVE_INFINITY))
                    .allTrue()) {
                break;
            }
            VectorMask<Double> steep = across.lt(up);
            DoubleVector small = up.blend(across, steep);
            DoubleVector large = across.blend(up, steep);
            VectorMask<Double> diagonal = large.lt(small.add(small));
            DoubleVector t = small.blend(small.sub(large), diagonal).div(large.blend(sum, diagonal));
            DoubleVector eighths = DoubleVector.broadcast(DOUBLES, 0.0).blend(1.0, diagonal);
            eighths = eighths.blend(eighths.neg().add(2), steep);
            t = t.blend(t.neg(), steep);
            VectorMask<Double> behind = x.lt(0.0);
            eighths = eighths.blend(eighths.neg().add(4), behind);
            t = t.blend(t.neg(), behind);
            DoubleVector z = t.mul(t);
            DoubleVector series = z.mul(ATAN[0])
                    .add(ATAN[1])
                    .mul(z)
                    .add(ATAN[2])
                    .mul(z)
                    .add(ATAN[3])
                    .mul(z)
                    .add(ATAN[4])
                    .mul(z)
                    .add(ATAN[5])
                    .mul(z)
                    .add(ATAN[6])
                    .mul(z)
                    .add(ATAN[7])
                    .mul(z)
                    .add(ATAN[8])
                    .mul(z)
                    .add(ATAN[9])
                    .mul(z)
                    .add(ATAN[10])
                    .mul(z)
                    .add(ATAN[11])
                    .mul(z)
                    .add(ATAN[12]);
            DoubleVector angle =
                    series.mul(z.mul(t)).add(eighths.mul(QUARTER_PI_LOW)).add(t).add(eighths.mul(QUARTER_PI_HIGH));
            VECTOR_CLASS
                    .cast(angle.abs()
                            .reinterpretAsLongs()
                            .or(y.reinterpretAsLongs().and(SIGN_BIT))
                            .reinterpretAsDoubles())
                    .intoArray(out, i);
        }
        return i;
    }
}
