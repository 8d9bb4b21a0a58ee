package dev.cordillera.math.simd;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, with the bits of {@link ScalarKernels}.
 *
 * <p>A vector that crosses a call which the compiler does not inline is allocated on the heap. So no method of these
 * classes takes or returns one, and polynomials are written out. A method named {@code ordinary...} works until the
 * first vector that holds a rare argument, or until the tail, and returns the index at which it stopped.
 */
final class VectorKernels implements Kernels {
    /** At most 512 bits, so that a vector of ints fits within a row of lanes. */
    static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    /**
     * The vectors' own class, to cast each one to before it is stored. Without the cast, Java 17 can lose track of that
     * class, depending on which kernel it compiled first; it then allocates the vector, and the loop is three times slower.
     */
    static final Class<? extends DoubleVector> VECTOR_CLASS =
            DoubleVector.zero(DOUBLES).getClass();

    static final int WIDTH = DOUBLES.length();

    /** Reading lanes one by one from a vector would allocate it, so a sum across lanes goes through memory. */
    private static final ThreadLocal<double[]> TOTALS = ThreadLocal.withInitial(() -> new double[LANES]);

    /**
     * Runs every kernel once, before any is compiled. The Vector API fills a cache at the first use of each operator. If
     * that happens after Java 17 has compiled the lookup, the compiler stops trusting its type profiles, and the longer
     * kernels allocate their vectors for the life of the process. Without this, one start in four was three times slower.
     */
    VectorKernels() {
        double[] in = new double[LANES];
        double[] out = new double[LANES];
        Arrays.fill(in, 0.5);
        exp(in, out, LANES);
        log(in, out, LANES);
        sinCos(in, out, new double[LANES], LANES);
        atan2(in, in, out, LANES);
        inverseNormal(in, out, LANES);
        normalCdf(in, out, LANES);
        logNormalTail(in, out, LANES);
        hashedUniforms(1, out, LANES);
        scrambledUniforms(0, new int[] {1}, 1, out, 1);
        indicesAbove(in, 0, new int[LANES], LANES);
        select(in, in, in, out, LANES);
        addByLane(in, out, LANES);
        dot(in, in, LANES);
    }

    @Override
    public void exp(double[] x, double[] out, int length) {
        VectorElementary.exp(x, out, length);
    }

    @Override
    public void log(double[] x, double[] out, int length) {
        VectorElementary.log(x, out, length);
    }

    @Override
    public void sinCos(double[] x, double[] sin, double[] cos, int length) {
        VectorElementary.sinCos(x, sin, cos, length);
    }

    @Override
    public void atan2(double[] y, double[] x, double[] out, int length) {
        VectorElementary.atan2(y, x, out, length);
    }

    @Override
    public void inverseNormal(double[] p, double[] out, int length) {
        VectorNormal.inverse(p, out, length);
    }

    @Override
    public void normalCdf(double[] z, double[] out, int length) {
        VectorNormal.cdf(z, out, length);
    }

    @Override
    public void logNormalTail(double[] z, double[] out, int length) {
        VectorNormal.logTail(z, out, length);
    }

    @Override
    public void hashedUniforms(long key, double[] out, int length) {
        VectorUniforms.hashed(key, out, length);
    }

    @Override
    public void scrambledUniforms(int first, int[] directions, long key, double[] out, int rows) {
        VectorUniforms.scrambled(first, directions, key, out, rows);
    }

    @Override
    public int indicesAbove(double[] x, double threshold, int[] indices, int length) {
        int count = 0;
        int i = 0;
        for (; i < DOUBLES.loopBound(length); i += WIDTH) {
            if (DoubleVector.fromArray(DOUBLES, x, i)
                    .compare(VectorOperators.GT, threshold)
                    .anyTrue()) {
                count = ScalarKernels.appendIndicesAbove(x, threshold, indices, count, i, i + WIDTH);
            }
        }
        return ScalarKernels.appendIndicesAbove(x, threshold, indices, count, i, length);
    }

    @Override
    public void addByLane(double[] x, double[] totals, int length) {
        // The totals return to memory every four rows, since the compiler sometimes boxes a vector that is carried
        // round a loop.
        int grouped = length - length % (4 * LANES);
        for (int start = 0; start < grouped; start += 4 * LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int i = start + lane;
                DoubleVector total = DoubleVector.fromArray(DOUBLES, totals, lane)
                        .add(DoubleVector.fromArray(DOUBLES, x, i))
                        .add(DoubleVector.fromArray(DOUBLES, x, i + LANES))
                        .add(DoubleVector.fromArray(DOUBLES, x, i + 2 * LANES))
                        .add(DoubleVector.fromArray(DOUBLES, x, i + 3 * LANES));
                VECTOR_CLASS.cast(total).intoArray(totals, lane);
            }
        }
        for (int i = grouped; i < length; i++) {
            totals[i % LANES] += x[i];
        }
    }

    @Override
    public void addProductsByLane(double[] x, double[] y, double[] totals, int length) {
        int grouped = length - length % (4 * LANES);
        for (int start = 0; start < grouped; start += 4 * LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int i = start + lane;
                DoubleVector total = DoubleVector.fromArray(DOUBLES, totals, lane)
                        .add(DoubleVector.fromArray(DOUBLES, x, i).mul(DoubleVector.fromArray(DOUBLES, y, i)))
                        .add(DoubleVector.fromArray(DOUBLES, x, i + LANES)
                                .mul(DoubleVector.fromArray(DOUBLES, y, i + LANES)))
                        .add(DoubleVector.fromArray(DOUBLES, x, i + 2 * LANES)
                                .mul(DoubleVector.fromArray(DOUBLES, y, i + 2 * LANES)))
                        .add(DoubleVector.fromArray(DOUBLES, x, i + 3 * LANES)
                                .mul(DoubleVector.fromArray(DOUBLES, y, i + 3 * LANES)));
                VECTOR_CLASS.cast(total).intoArray(totals, lane);
            }
        }
        for (int i = grouped; i < length; i++) {
            totals[i % LANES] += x[i] * y[i];
        }
    }

    @Override
    public double dot(double[] x, double[] y, int length) {
        int wholeRows = length - length % LANES;
        double[] totals = TOTALS.get();
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector total = DoubleVector.broadcast(DOUBLES, 0.0);
            for (int i = lane; i < wholeRows; i += LANES) {
                total = total.add(DoubleVector.fromArray(DOUBLES, x, i).mul(DoubleVector.fromArray(DOUBLES, y, i)));
            }
            VECTOR_CLASS.cast(total).intoArray(totals, lane);
        }
        for (int i = wholeRows; i < length; i++) {
            totals[i - wholeRows] += x[i] * y[i];
        }
        double sum = 0;
        for (double total : totals) {
            sum += total;
        }
        return sum;
    }

    @Override
    public void select(double[] condition, double[] ifTrue, double[] ifFalse, double[] out, int length) {
        int i = 0;
        for (; i + WIDTH <= length; i += WIDTH) {
            DoubleVector test = DoubleVector.fromArray(DOUBLES, condition, i);
            DoubleVector chosen = test.blend(
                            DoubleVector.fromArray(DOUBLES, ifTrue, i), test.compare(VectorOperators.GT, 0.0))
                    .blend(DoubleVector.fromArray(DOUBLES, ifFalse, i), test.compare(VectorOperators.EQ, 0.0));
            VECTOR_CLASS.cast(chosen).intoArray(out, i);
        }
        for (; i < length; i++) {
            out[i] = ScalarKernels.select(condition[i], ifTrue[i], ifFalse[i]);
        }
    }
}
