package dev.cordillera.portfolio.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.Normal;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResidualLawTest {
    @Test
    void withAnExponentialClockTheLawIsAnAsymmetricLaplace() {
        ResidualLaw law = new ResidualLaw(0.4, 1, -0.3);
        double root = Math.sqrt(0.09 + 2 * 0.16);
        double up = (root - 0.3) / 2;
        double down = (root + 0.3) / 2;
        NormalScoreTransform scores = new NormalScoreTransform(law);

        for (double y : new double[] {-6, -1, -0.2, -1e-9, 0, 0.1, 0.5, 2}) {
            double log = (y > 0 ? -y / up : y / down) - Math.log(root);
            double below = y > 0 ? 1 - up * Math.exp(log) : down * Math.exp(log);
            assertThat(new VarianceGammaResidualDensity(law).log(y + 0.3)).isCloseTo(log, within(1e-8));
            assertThat(scores.score(y + 0.3)).isCloseTo(Normal.quantile(below), within(1e-6));
        }
    }

    /** The corners of the range that is fitted, and a typical law. Each has a deviation near 1. */
    @ParameterizedTest
    @CsvSource({"0.8,0.3,-1.1", "1,0.002,0", "0.1,0.002,22.2", "0.1,1.5,-0.812", "1,1.5,0", "0.1,0.3,-1.816"})
    void theDensityAndTheQuantilesDescribeOneLawWithTheRightMoments(double sigma, double nu, double theta) {
        ResidualLaw law = new ResidualLaw(sigma, nu, theta);
        VarianceGammaResidualDensity density = new VarianceGammaResidualDensity(law);
        assertThat(moment(law, density, 0, 60)).isCloseTo(1, within(1e-5));
        assertThat(moment(law, density, 1, 60)).isCloseTo(0, within(1e-5));
        assertThat(moment(law, density, 2, 60)).isCloseTo(sigma * sigma + theta * theta * nu, within(1e-5));

        double[] normals = {-4, -1.3, 0.1, 0.9, 2.5, 4};
        double[] quantiles = normals.clone();
        new NormalScoreTransform(law).toQuantiles(quantiles);
        for (int k = 0; k < normals.length; k++) {
            // Ten thousand paths resolve a score to about 0.01.
            assertThat(Normal.quantile(moment(law, density, 0, quantiles[k]))).isCloseTo(normals[k], within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.4,0.3,-0.55", "1,0.7,0.1", "0.3,1.2,0.2"})
    void maximumLikelihoodRecoversKnownParameters(double sigma, double nu, double theta) {
        ResidualLaw truth = new ResidualLaw(sigma, nu, theta);
        double[] sample = VarianceGammaResidualSamples.of(truth, 8_000, new Well19937c(1));

        ResidualLaw fit = ResidualMaximumLikelihood.of(sample, Execution.SERIAL);

        // About three standard errors at this size.
        assertThat(fit.sigma()).isCloseTo(sigma, within(0.07 * sigma));
        assertThat(fit.nu()).isCloseTo(nu, within(0.16 * nu));
        assertThat(fit.theta()).isCloseTo(theta, within(0.05 + 0.1 * Math.abs(theta)));
        // Twice the gain is chi-square with three degrees of freedom.
        assertThat(ResidualMaximumLikelihood.logLikelihood(fit, sample)
                        - ResidualMaximumLikelihood.logLikelihood(truth, sample))
                .isBetween(0.0, 8.0);
    }

    @Test
    void aSampleWithThinTailsGetsANearlyNormalLaw() {
        double[] uniform =
                IntStream.rangeClosed(-100, 100).mapToDouble(k -> k / 100.0).toArray();

        ResidualLaw fit = ResidualMaximumLikelihood.of(uniform, Execution.SERIAL);

        assertThat(fit.nu()).isLessThan(0.005);
        assertThat(fit.deviation()).isCloseTo(Math.sqrt(1.01 / 3), within(0.003));
    }

    /** Integrates from -60, in panels that crowd towards the cusp. */
    private static double moment(ResidualLaw law, VarianceGammaResidualDensity density, int power, double to) {
        double sum = 0;
        for (int k = -60; k < 60; k++) {
            double from = 60 * Math.pow(k / 60.0, 5) - law.theta();
            double end = 60 * Math.pow((k + 1) / 60.0, 5) - law.theta();
            sum += GaussLegendreRule.TWENTY_FOUR.integral(
                    x -> Math.pow(x, power) * Math.exp(density.log(x)), from, Math.min(end, to));
        }
        return sum;
    }
}
