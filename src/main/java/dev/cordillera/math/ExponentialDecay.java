package dev.cordillera.math;

import org.apache.commons.math3.util.FastMath;

/** Functions of exponential decay that keep their digits when the rate vanishes. */
public final class ExponentialDecay {
    /** Below this {@code |rate time|} the integral is {@code time}, which avoids dividing by a zero rate. */
    private static final double NEGLIGIBLE_EXPONENT = 1e-100;

    private ExponentialDecay() {}

    /** The integral of {@code exp(-rate t)} from 0 to {@code time}. */
    public static double integral(double rate, double time) {
        double exponent = rate * time;
        return Math.abs(exponent) < NEGLIGIBLE_EXPONENT ? time : -FastMath.expm1(-exponent) / rate;
    }
}
