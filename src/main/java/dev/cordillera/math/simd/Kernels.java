package dev.cordillera.math.simd;

/**
 * Element-wise work on the first {@code length} entries of arrays. An output may be the same array as an input.
 *
 * <p>Only IEEE add, multiply, divide and square root are used, never a fused multiply-add, so every JDK and
 * processor gives the same bits, with or without the vector module.
 */
public interface Kernels {
    /** Entry i of a row belongs to lane {@code i % LANES}. Simulations keep one independent replicate in each. */
    int LANES = 16;

    /** Exponentials, to about one unit in the last place. Underflows to 0 and overflows to infinity. */
    void exp(double[] x, double[] out, int length);

    /** Natural logarithms, to about one unit in the last place. Zero gives negative infinity. */
    void log(double[] x, double[] out, int length);

    /** Sines and cosines of angles in radians, to about one unit in the last place. Fastest up to a million. */
    void sinCos(double[] x, double[] sin, double[] cos, int length);

    /** Arguments of the points (x, y), from -pi to pi, to two units in the last place. */
    void atan2(double[] y, double[] x, double[] out, int length);

    /**
     * Standard normal quantiles, to an absolute error of 1e-9 and odd about one half. Infinite at 0 and 1. Tuned
     * for uniforms: a probability within 0.002 of either end is far slower. {@code out} must not be {@code p}.
     */
    void inverseNormal(double[] p, double[] out, int length);

    /** The standard normal distribution function, to an absolute error of 1e-15. Zero below -37.5. */
    void normalCdf(double[] z, double[] out, int length);

    /** {@code ln(1 - normalCdf(z))}, to an absolute error of 1e-9. Fastest when every z is from -1 to 9. */
    void logNormalTail(double[] z, double[] out, int length);

    /** Uniforms {@code (k + 0.5) / 2^32}, where k is a keyed hash of the index. The key must be well mixed. */
    void hashedUniforms(long key, double[] out, int length);

    /**
     * Successive points of one coordinate of a base-2 digital sequence, in Gray code order. Each fills a row of
     * {@link #LANES} uniforms {@code (k + 0.5) / 2^32}, and each lane has its own nested (Owen) scramble.
     *
     * @param first the first point with its leading digit in bit 0; its index is a multiple of a power of two that
     *     is at least {@code rows}
     * @param directions the direction numbers, also with their leading digits in bit 0
     * @param key chooses the scrambles; must be well mixed
     */
    void scrambledUniforms(int first, int[] directions, long key, double[] out, int rows);

    /**
     * Writes the indices at which {@code x} exceeds the threshold, in order, and returns their number. {@code indices}
     * needs room for {@code length} entries; those past the number returned mean nothing.
     */
    int indicesAbove(double[] x, double threshold, int[] indices, int length);

    /** {@code ifTrue} where the condition is positive, {@code ifFalse} where it is 0, and the condition itself elsewhere, as if it is NaN. */
    void select(double[] condition, double[] ifTrue, double[] ifFalse, double[] out, int length);

    /** Adds each entry to its lane's total, in index order. The length is a multiple of {@link #LANES}. */
    void addByLane(double[] x, double[] totals, int length);

    /** The same for the products of two arrays' entries. */
    void addProductsByLane(double[] x, double[] y, double[] totals, int length);

    /** The sum of products, added by lane and then across lanes. */
    double dot(double[] x, double[] y, int length);
}
