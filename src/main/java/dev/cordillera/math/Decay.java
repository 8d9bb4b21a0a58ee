package dev.cordillera.math;

import org.apache.commons.math3.util.FastMath;

/** Functions of exponential decay that keep their digits when the rate vanishes. */
public final class Decay {
    private Decay() {}

    /** The integral of {@code exp(-rate t)} from 0 to {@code time}. */
    public static double integral(double rate, double time) {
        double exponent = rate * time;
        return Math.abs(exponent) < 1e-100 ? time : -FastMath.expm1(-exponent) / rate;
    }
}
