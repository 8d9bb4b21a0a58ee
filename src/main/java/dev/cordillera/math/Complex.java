package dev.cordillera.math;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * A complex number. commons-math's class lacks the {@code log1p} and {@code expm1} that transforms need near zero, and
 * its checks for NaN keep the compiler from holding it in registers. Branch cuts lie along the negative real axis.
 */
public record Complex(double re, double im) {
    public static final Complex ONE = new Complex(1, 0);

    /** Above this squared modulus, forming {@code 1 + z} loses no digits that matter. */
    private static final double LOG1P_MAX_NORM = 0.25;

    public static Complex real(double value) {
        return new Complex(value, 0);
    }

    /**
     * Log-sum-exp: {@code ln(sum weights(i) exp(logs[i]))}.
     *
     * @param weights sum to 1
     * @param nearOne whether to use expm1 and log1p, which keep the relative accuracy of a result near zero
     */
    public static Complex logMean(Complex[] logs, IntToDoubleFunction weights, boolean nearOne) {
        double largest = Double.NEGATIVE_INFINITY;
        for (Complex log : logs) {
            largest = Math.max(largest, log.re);
        }
        Complex sum = real(0);
        for (int i = 0; i < logs.length; i++) {
            Complex term = nearOne ? logs[i].expm1() : logs[i].plus(-largest).exp();
            sum = sum.plus(term.times(weights.applyAsDouble(i)));
        }
        return nearOne ? sum.log1p() : sum.log().plus(largest);
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex plus(double value) {
        return new Complex(re + value, im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex timesI() {
        return new Complex(-im, re);
    }

    /** For divisors whose size is between 1e-150 and 1e150. */
    public Complex over(Complex other) {
        double inverse = 1 / other.norm();
        return new Complex((re * other.re + im * other.im) * inverse, (im * other.re - re * other.im) * inverse);
    }

    /** The square of the modulus. */
    public double norm() {
        return re * re + im * im;
    }

    public double abs() {
        return Math.sqrt(norm());
    }

    public Complex sqrt() {
        double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
        double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }

    public Complex exp() {
        double size = FastMath.exp(re);
        return size == 0 ? real(0) : new Complex(size * FastMath.cos(im), size * FastMath.sin(im));
    }

    public Complex expm1() {
        double halfSine = FastMath.sin(im / 2);
        double versine = 2 * halfSine * halfSine;
        double growth = FastMath.expm1(re);
        return new Complex(growth * (1 - versine) - versine, (1 + growth) * FastMath.sin(im));
    }

    public Complex log() {
        return new Complex(FastMath.log(norm()) / 2, FastMath.atan2(im, re));
    }

    public Complex log1p() {
        return norm() > LOG1P_MAX_NORM
                ? plus(1).log()
                : new Complex(FastMath.log1p(2 * re + norm()) / 2, FastMath.atan2(im, 1 + re));
    }
}
