package dev.cordillera.model.logvariance;

import dev.cordillera.math.StepFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Expected variance as a function of time: {@code level(t) exp(logGrowth(t))}.
 *
 * @param logGrowth a smooth function
 * @param maxGrowthRate about the steepest slope of logGrowth, per year; under mean reversion, its slope now, which decays at
 *     that speed
 */
public record ExpectedVarianceCurve(StepFunction level, DoubleUnaryOperator logGrowth, double maxGrowthRate) {
    public double at(double time) {
        return level.at(time) * growth(time);
    }

    double growth(double time) {
        return FastMath.exp(logGrowth.applyAsDouble(time));
    }
}
