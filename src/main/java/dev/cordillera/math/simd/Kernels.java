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

    /** Sines and cosines of angles in radians. */
    void sinCos(double[] x, double[] sin, double[] cos, int length);

    /** Arguments of the points (x, y), from -pi to pi. */
    void atan2(double[] y, double[] x, double[] out, int length);

    /** Standard normal quantiles of probabilities strictly between 0 and 1. {@code out} must not be {@code p}. */
    void inverseNormal(double[] p, double[] out, int length);

    /** Writes the indices at which {@code x} exceeds the threshold, in order, and returns their number. */
    int indicesAbove(double[] x, double threshold, int[] indices, int length);

    /** Adds each entry to its lane's total, in index order. The length is a multiple of {@link #LANES}. */
    void addByLane(double[] x, double[] totals, int length);

    /** The sum of products, added by lane and then across lanes. */
    double dot(double[] x, double[] y, int length);
}
