package dev.cordillera.math.simd;

/** The kernels in plain Java. They define every bit of every result. */
final class ScalarKernels implements Kernels {
    @Override
    public void exp(double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = ScalarElementary.exp(x[i]);
        }
    }

    @Override
    public void log(double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = ScalarElementary.log(x[i]);
        }
    }

    @Override
    public void sinCos(double[] x, double[] sin, double[] cos, int length) {
        for (int i = 0; i < length; i++) {
            ScalarElementary.sinCos(x[i], sin, cos, i);
        }
    }

    @Override
    public void atan2(double[] y, double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = ScalarElementary.atan2(y[i], x[i]);
        }
    }

    @Override
    public void inverseNormal(double[] p, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = ScalarNormal.inverse(p[i]);
        }
    }

    @Override
    public void normalCdf(double[] z, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = ScalarNormal.cdf(z[i]);
        }
    }

    @Override
    public void logNormalTail(double[] z, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = ScalarNormal.logTail(z[i]);
        }
    }

    @Override
    public void hashedUniforms(long key, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = ScalarUniforms.hashed(key, i);
        }
    }

    @Override
    public void scrambledUniforms(int first, int[] directions, long key, double[] out, int rows) {
        ScalarUniforms.scrambled(first, directions, key, out, rows);
    }

    @Override
    public int indicesAbove(double[] x, double threshold, int[] indices, int length) {
        return appendIndicesAbove(x, threshold, indices, 0, 0, length);
    }

    /** Always stores, and counts only a hit, because a branch here could not be predicted. */
    static int appendIndicesAbove(double[] x, double threshold, int[] indices, int found, int from, int to) {
        int count = found;
        for (int i = from; i < to; i++) {
            indices[count] = i;
            count += x[i] > threshold ? 1 : 0;
        }
        return count;
    }

    @Override
    public void addByLane(double[] x, double[] totals, int length) {
        for (int i = 0; i < length; i++) {
            totals[i % LANES] += x[i];
        }
    }

    @Override
    public void addProductsByLane(double[] x, double[] y, double[] totals, int length) {
        for (int i = 0; i < length; i++) {
            totals[i % LANES] += x[i] * y[i];
        }
    }

    @Override
    public double dot(double[] x, double[] y, int length) {
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            double total = 0;
            for (int i = lane; i < length; i += LANES) {
                total += x[i] * y[i];
            }
            sum += total;
        }
        return sum;
    }

    @Override
    public void select(double[] condition, double[] ifTrue, double[] ifFalse, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = select(condition[i], ifTrue[i], ifFalse[i]);
        }
    }

    static double select(double condition, double ifTrue, double ifFalse) {
        return condition > 0 ? ifTrue : condition == 0 ? ifFalse : condition;
    }
}
