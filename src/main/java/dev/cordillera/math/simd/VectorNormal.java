package dev.cordillera.math.simd;

import static dev.cordillera.math.simd.Coefficients.CDF_LIMIT;
import static dev.cordillera.math.simd.Coefficients.EXP;
import static dev.cordillera.math.simd.Coefficients.EXPONENT_ROUNDER;
import static dev.cordillera.math.simd.Coefficients.LN2_HIGH;
import static dev.cordillera.math.simd.Coefficients.LN2_LOW;
import static dev.cordillera.math.simd.Coefficients.LOG2_E;
import static dev.cordillera.math.simd.Coefficients.LOG_TAIL_DENOMINATOR;
import static dev.cordillera.math.simd.Coefficients.LOG_TAIL_FROM;
import static dev.cordillera.math.simd.Coefficients.LOG_TAIL_NUMERATOR;
import static dev.cordillera.math.simd.Coefficients.LOG_TAIL_TO;
import static dev.cordillera.math.simd.Coefficients.QUANTILE_DENOMINATOR;
import static dev.cordillera.math.simd.Coefficients.QUANTILE_LIMIT;
import static dev.cordillera.math.simd.Coefficients.QUANTILE_NUMERATOR;
import static dev.cordillera.math.simd.Coefficients.ROUNDER;
import static dev.cordillera.math.simd.Coefficients.TAIL_DENOMINATOR;
import static dev.cordillera.math.simd.Coefficients.TAIL_NUMERATOR;
import static dev.cordillera.math.simd.VectorKernels.DOUBLES;
import static dev.cordillera.math.simd.VectorKernels.EXACT;
import static dev.cordillera.math.simd.VectorKernels.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** The twin of {@link ScalarNormal}, which explains the mathematics and takes the rare arguments and the tail. */
final class VectorNormal {
    private VectorNormal() {}

    static void inverse(double[] in, double[] out, int length) {
        double[] n = QUANTILE_NUMERATOR;
        double[] d = QUANTILE_DENOMINATOR;
        int i = 0;
        for (; i < DOUBLES.loopBound(length); i += WIDTH) {
            DoubleVector p = DoubleVector.fromArray(DOUBLES, in, i);
            DoubleVector r = DoubleVector.broadcast(DOUBLES, 1.0).sub(p).mul(p);
            DoubleVector square = r.mul(r);
            DoubleVector evenAbove = square.mul(n[0])
                    .add(n[2])
                    .mul(square)
                    .add(n[4])
                    .mul(square)
                    .add(n[6])
                    .mul(square)
                    .add(n[8]);
            DoubleVector oddAbove =
                    square.mul(n[1]).add(n[3]).mul(square).add(n[5]).mul(square).add(n[7]);
            DoubleVector evenBelow = square.mul(d[0])
                    .add(d[2])
                    .mul(square)
                    .add(d[4])
                    .mul(square)
                    .add(d[6])
                    .mul(square)
                    .add(d[8]);
            DoubleVector oddBelow =
                    square.mul(d[1]).add(d[3]).mul(square).add(d[5]).mul(square).add(d[7]);
            EXACT.cast(oddAbove.mul(r)
                            .add(evenAbove)
                            .mul(p.sub(0.5))
                            .div(oddBelow.mul(r).add(evenBelow)))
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
            DoubleVector k = x.mul(LOG2_E).add(ROUNDER).sub(ROUNDER);
            DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
            DoubleVector series = r.mul(EXP[0])
                    .add(EXP[1])
                    .mul(r)
                    .add(EXP[2])
                    .mul(r)
                    .add(EXP[3])
                    .mul(r)
                    .add(EXP[4])
                    .mul(r)
                    .add(EXP[5])
                    .mul(r)
                    .add(EXP[6])
                    .mul(r)
                    .add(EXP[7])
                    .mul(r)
                    .add(EXP[8])
                    .mul(r)
                    .add(EXP[9]);
            DoubleVector scale = k.add(EXPONENT_ROUNDER)
                    .reinterpretAsLongs()
                    .lanewise(LSHL, 52)
                    .reinterpretAsDoubles();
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
            DoubleVector tail = series.mul(r.mul(r))
                    .add(r)
                    .add(1)
                    .mul(scale)
                    .mul(numerator.div(denominator))
                    .blend(0.0, size.compare(VectorOperators.GT, CDF_LIMIT));
            EXACT.cast(tail.blend(tail.neg().add(1), z.compare(VectorOperators.GT, 0.0)))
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
            EXACT.cast(numerator.div(denominator).sub(z.mul(z).mul(0.5))).intoArray(out, i);
        }
        return i;
    }
}
