package dev.cordillera.portfolio.forecast;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/** Variance Gamma variates by commons-math's rejection samplers, which share nothing with the simulation's tables. */
final class VarianceGammaResidualSamples {
    private VarianceGammaResidualSamples() {}

    static double[] of(ResidualLaw law, int count, RandomGenerator random) {
        return given(
                law, DoubleStream.generate(random::nextGaussian).limit(count).toArray(), random);
    }

    static double[] given(ResidualLaw law, double[] normals, RandomGenerator random) {
        GammaDistribution clocks = new GammaDistribution(random, 1 / law.nu(), law.nu());
        return Arrays.stream(normals)
                .map(normal -> {
                    double clock = clocks.sample();
                    return law.theta() * (clock - 1) + law.sigma() * Math.sqrt(clock) * normal;
                })
                .toArray();
    }

    static double[] centred(double[] sample) {
        double mean = Arrays.stream(sample).average().orElseThrow();
        return Arrays.stream(sample).map(x -> x - mean).toArray();
    }
}
