package dev.cordillera.model.logvariance;

import dev.cordillera.math.StepFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Expected variance as a function of time: {@code level(t) exp(logGrowth(t))}.
 *
 * @param logGrowth a smooth function
 * @param pace about the steepest slope of logGrowth, per year; under mean reversion, its slope now, which decays at
 *     that speed
 */
public record MeanVariance(StepFunction level, DoubleUnaryOperator logGrowth, double pace) {
    public double at(double time) {
        return level.at(time) * growth(time);
    }

    double growth(double time) {
        return FastMath.exp(logGrowth.applyAsDouble(time));
    }
}
