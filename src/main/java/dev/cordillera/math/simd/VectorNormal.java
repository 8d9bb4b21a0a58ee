package dev.cordillera.math.simd;

import static dev.cordillera.math.simd.KernelCoefficients.CDF_LIMIT;
import static dev.cordillera.math.simd.KernelCoefficients.EXP;
import static dev.cordillera.math.simd.KernelCoefficients.EXPONENT_ROUNDER;
import static dev.cordillera.math.simd.KernelCoefficients.LN2_HIGH;
import static dev.cordillera.math.simd.KernelCoefficients.LN2_LOW;
import static dev.cordillera.math.simd.KernelCoefficients.LOG2_E;
import static dev.cordillera.math.simd.KernelCoefficients.LOG_TAIL_DENOMINATOR;
import static dev.cordillera.math.simd.KernelCoefficients.LOG_TAIL_FROM;
import static dev.cordillera.math.simd.KernelCoefficients.LOG_TAIL_NUMERATOR;
import static dev.cordillera.math.simd.KernelCoefficients.LOG_TAIL_TO;
import static dev.cordillera.math.simd.KernelCoefficients.QUANTILE_LIMIT;
import static dev.cordillera.math.simd.KernelCoefficients.QUANTILE_POLES;
import static dev.cordillera.math.simd.KernelCoefficients.QUANTILE_SCALE;
import static dev.cordillera.math.simd.KernelCoefficients.QUANTILE_ZEROS;
import static dev.cordillera.math.simd.KernelCoefficients.TAIL_DENOMINATOR;
import static dev.cordillera.math.simd.KernelCoefficients.TAIL_NUMERATOR;
import static dev.cordillera.math.simd.VectorKernels.DOUBLES;
import static dev.cordillera.math.simd.VectorKernels.VECTOR_CLASS;
import static dev.cordillera.math.simd.VectorKernels.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The vector version of {@link ScalarNormal}, which explains the mathematics, and handles special arguments and the
 * entries left over after the last whole vector.
 */
final class VectorNormal {
    private VectorNormal() {}

    static void inverse(double[] in, double[] out, int length) {
        double[] zeros = QUANTILE_ZEROS;
        double[] poles = QUANTILE_POLES;
        int i = 0;
        for (; i < DOUBLES.loopBound(length); i += WIDTH) {
            DoubleVector p = DoubleVector.fromArray(DOUBLES, in, i);
            DoubleVector r = DoubleVector.broadcast(DOUBLES, 1.0).sub(p).mul(p);
            DoubleVector above = r.add(zeros[0])
                    .mul(r.add(zeros[1]))
                    .mul(r.add(zeros[2]).mul(r.add(zeros[3])))
                    .mul(r.add(zeros[4])
                            .mul(r.add(zeros[5]))
                            .mul(r.add(zeros[6]).mul(r.add(zeros[7]))));
            DoubleVector below = r.add(poles[0])
                    .mul(r.add(poles[1]))
                    .mul(r.add(poles[2]).mul(r.add(poles[3])))
                    .mul(r.add(poles[4])
                            .mul(r.add(poles[5]))
                            .mul(r.add(poles[6]).mul(r.add(poles[7]))));
            VECTOR_CLASS
                    .cast(above.mul(p.sub(0.5).mul(QUANTILE_SCALE)).div(below))
                    .intoArray(out, i);
            // NaN is not caught here, but the formula has passed it on.
            if (r.lt(QUANTILE_LIMIT).anyTrue()) {
                ScalarNormal.patchTails(in, out, i, i + WIDTH);
            }
        }
        for (; i < length; i++) {
            out[i] = ScalarNormal.inverse(in[i]);
        }
    }

    static void cdf(double[] in, double[] out, int length) {
        int i = 0;
        for (; i < DOUBLES.loopBound(length); i += WIDTH) {
            DoubleVector z = DoubleVector.fromArray(DOUBLES, in, i);
            DoubleVector size = z.abs();
            DoubleVector x = size.mul(size).mul(-0.5);
            // Within the limit the exponential is a normal number, so one power of two scales it.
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
            DoubleVector numerator = size.mul(TAIL_NUMERATOR[0])
                    .add(TAIL_NUMERATOR[1])
                    .mul(size)
                    .add(TAIL_NUMERATOR[2])
                    .mul(size)
                    .add(TAIL_NUMERATOR[3])
                    .mul(size)
                    .add(TAIL_NUMERATOR[4])
                    .mul(size)
                    .add(TAIL_NUMERATOR[5])
                    .mul(size)
                    .add(TAIL_NUMERATOR[6])
                    .mul(size)
                    .add(TAIL_NUMERATOR[7])
                    .mul(size)
                    .add(TAIL_NUMERATOR[8])
                    .mul(size)
                    .add(TAIL_NUMERATOR[9]);
            DoubleVector denominator = size.mul(TAIL_DENOMINATOR[0])
                    .add(TAIL_DENOMINATOR[1])
                    .mul(size)
                    .add(TAIL_DENOMINATOR[2])
                    .mul(size)
                    .add(TAIL_DENOMINATOR[3])
                    .mul(size)
                    .add(TAIL_DENOMINATOR[4])
                    .mul(size)
                    .add(TAIL_DENOMINATOR[5])
                    .mul(size)
                    .add(TAIL_DENOMINATOR[6])
                    .mul(size)
                    .add(TAIL_DENOMINATOR[7])
                    .mul(size)
                    .add(TAIL_DENOMINATOR[8])
                    .mul(size)
                    .add(TAIL_DENOMINATOR[9])
                    .mul(size)
                    .add(TAIL_DENOMINATOR[10]);
            DoubleVector tail = series.mul(square)
                    .add(r)
                    .add(1)
                    .mul(scale)
                    .mul(numerator.div(denominator))
                    .blend(0.0, size.compare(VectorOperators.GT, CDF_LIMIT));
            VECTOR_CLASS
                    .cast(tail.blend(tail.neg().add(1), z.compare(VectorOperators.GT, 0.0)))
                    .intoArray(out, i);
        }
        for (; i < length; i++) {
            out[i] = ScalarNormal.cdf(in[i]);
        }
    }

    static void logTail(double[] z, double[] out, int length) {
        for (int i = ordinaryLogTail(z, out, 0, length); i < length; i = ordinaryLogTail(z, out, i, length)) {
            for (int end = Math.min(i + WIDTH, length); i < end; i++) {
                out[i] = ScalarNormal.logTail(z[i]);
            }
        }
    }

    private static int ordinaryLogTail(double[] in, double[] out, int from, int length) {
        int i = from;
        for (; i < DOUBLES.loopBound(length); i += WIDTH) {
            DoubleVector z = DoubleVector.fromArray(DOUBLES, in, i);
            if (!z.compare(VectorOperators.GE, LOG_TAIL_FROM)
                    .and(z.compare(VectorOperators.LE, LOG_TAIL_TO))
                    .allTrue()) {
                break;
            }
            DoubleVector numerator = z.mul(LOG_TAIL_NUMERATOR[0])
                    .add(LOG_TAIL_NUMERATOR[1])
                    .mul(z)
                    .add(LOG_TAIL_NUMERATOR[2])
                    .mul(z)
                    .add(LOG_TAIL_NUMERATOR[3])
                    .mul(z)
                    .add(LOG_TAIL_NUMERATOR[4])
                    .mul(z)
                    .add(LOG_TAIL_NUMERATOR[5])
                    .mul(z)
                    .add(LOG_TAIL_NUMERATOR[6]);
            DoubleVector denominator = z.mul(LOG_TAIL_DENOMINATOR[0])
                    .add(LOG_TAIL_DENOMINATOR[1])
                    .mul(z)
                    .add(LOG_TAIL_DENOMINATOR[2])
                    .mul(z)
                    .add(LOG_TAIL_DENOMINATOR[3])
                    .mul(z)
                    .add(LOG_TAIL_DENOMINATOR[4])
                    .mul(z)
                    .add(LOG_TAIL_DENOMINATOR[5])
                    .mul(z)
                    .add(LOG_TAIL_DENOMINATOR[6]);
            VECTOR_CLASS.cast(numerator.div(denominator).sub(z.mul(z).mul(0.5))).intoArray(out, i);
        }
        return i;
    }
}
