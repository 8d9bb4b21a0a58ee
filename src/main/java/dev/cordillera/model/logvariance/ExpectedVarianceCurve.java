package dev.cordillera.model.logvariance;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.StepFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Expected variance as a function of time: {@code level(t) exp(logGrowth(t))}.
 *
 * @param logGrowth a smooth function. Two simulations share their paths only if theirs are equal, which a capturing lambda never is
 * @param maxGrowthRate about the steepest slope of logGrowth, per year; under mean reversion, its slope now, which decays at
 *     that speed
 */
public record ExpectedVarianceCurve(StepFunction level, DoubleUnaryOperator logGrowth, double maxGrowthRate) {
    /** A steady growth. */
    public record LinearLogGrowth(double rate) implements DoubleUnaryOperator {
        @Override
        public double applyAsDouble(double time) {
            return rate * time;
        }
    }

    /** The growth of a variance whose logarithm is an Ornstein-Uhlenbeck process. */
    public record RevertingLogGrowth(double initialDrift, double kappa, double sigma) implements DoubleUnaryOperator {
        @Override
        public double applyAsDouble(double time) {
            return initialDrift * ExponentialDecay.integral(kappa, time)
                    + sigma * sigma * ExponentialDecay.integral(2 * kappa, time) / 2;
        }
    }

    public double at(double time) {
        return level.at(time) * growth(time);
    }

    double growth(double time) {
        return FastMath.exp(logGrowth.applyAsDouble(time));
    }
}
