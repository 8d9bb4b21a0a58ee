package dev.cordillera.model.bessel;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.StepFunction;
import dev.cordillera.math.StepFunction.ConstantInterval;
import org.apache.commons.math3.util.FastMath;

/**
 * The deterministic time change under which {@code exp(growth(0, t)) / v(t)} is a squared Bessel process. Changed times
 * are returned as logarithms, since they grow exponentially.
 *
 * @param level times {@code speed}, the rate at which a small variance grows
 */
public record BesselTimeChange(double speed, StepFunction level) {
    /** The integral of {@code speed level(t)}. */
    public double growth(double from, double to) {
        return speed * level.average(from, to) * (to - from);
    }

    /** The logarithm of the integral of {@code exp(growth(from, t))} up to {@code to}, which must be later. */
    public double logChangedTime(double from, double to) {
        double discounted = 0;
        double growth = 0;
        for (ConstantInterval piece : level.pieces(from, to)) {
            double rate = speed * piece.value();
            discounted =
                    discounted * FastMath.exp(-rate * piece.length()) + ExponentialDecay.integral(rate, piece.length());
            growth += rate * piece.length();
        }
        return growth + FastMath.log(discounted);
    }

    /** The logarithm of the changed time from 0 to {@code from}, over that from {@code from} to {@code to}. */
    public double logWaitRatio(double from, double to) {
        return logChangedTime(0, from) - growth(0, from) - logChangedTime(from, to);
    }
}
