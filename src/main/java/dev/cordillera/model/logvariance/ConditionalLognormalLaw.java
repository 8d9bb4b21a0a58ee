package dev.cordillera.model.logvariance;

import dev.cordillera.paths.PathRows;

/**
 * For each path of a block, a law of M: lognormal with some probability, and otherwise zero.
 *
 * @param logForward the logarithm of the lognormal's mean
 * @param variance the variance of its logarithm
 * @param survival its probability
 */
public record ConditionalLognormalLaw(double[] logForward, double[] variance, double[] survival) {
    public static ConditionalLognormalLaw create() {
        return new ConditionalLognormalLaw(PathRows.create(), PathRows.create(), PathRows.create());
    }
}
