package dev.cordillera.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables are held to commons-math's incomplete gamma and beta functions, which share no code with them. */
class QuantileTableTest {
    /** In the normal variate; a price moves by less than this part of its standard deviation. */
    private static final double TOLERANCE = 1e-7;

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-4, 0.003, 0.06, 0.5, 1, 3.7, 100, 1e4, 1e6})
    void gammaQuantilesInvertTheDistribution(double shape) {
        GammaQuantile table = new GammaQuantile(shape);
        for (double z = -6.5; z <= 6.5; z += 0.0371) {
            double log = table.log(z);
            double y = Math.exp(log);
            double back;
            if (log < -40) {
                back = fromLogProbability(shape * log - Gamma.logGamma1p(Math.min(shape, 1)));
            } else {
                back = z < 0
                        ? Normal.quantile(Gamma.regularizedGammaP(shape, y))
                        : -Normal.quantile(Gamma.regularizedGammaQ(shape, y));
            }
            assertThat(back).isCloseTo(z, within(TOLERANCE));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-4,1e-4", "0.02,0.06", "0.5,0.5", "1,1", "0.001,40", "7,0.3", "250,300", "1e5,2e5"})
    void betaQuantilesInvertTheDistribution(double a, double b) {
        BetaQuantile table = new BetaQuantile(a, b);
        for (double z = -5; z <= 5; z += 0.0371) {
            double logOdds = table.logOdds(z);
            double back = logOdds < 0 ? normalBelow(logOdds, a, b) : -normalBelow(-logOdds, b, a);
            assertThat(back).isCloseTo(z, within(TOLERANCE));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e-12, 1e12, 1e16})
    void extremeShapesGiveOrderedFiniteQuantiles(double shape) {
        GammaQuantile gamma = new GammaQuantile(shape);
        BetaQuantile beta = new BetaQuantile(shape, shape < 1 ? 3 * shape : shape / 3);
        for (double z = -7.9; z < 7.9; z += 0.01) {
            assertThat(gamma.log(z)).isFinite().isLessThan(gamma.log(z + 0.01));
            assertThat(beta.logOdds(z)).isFinite().isLessThan(beta.logOdds(z + 0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.02, 0.745, 30, 1e6, 1e13})
    void gammaVariatesHaveTheShapeAsMeanAndVariance(double shape) {
        double step = 0.002;
        double[] normals = new double[8001];
        Arrays.setAll(normals, i -> -8 + i * step);
        double[] values = new double[normals.length];
        new GammaQuantile(shape).values(normals, values, normals.length);
        double mean = 0;
        double variance = 0;
        for (int i = 0; i < normals.length; i++) {
            double weight = Normal.density(normals[i]) * step;
            mean += weight * values[i];
            variance += weight * (values[i] - shape) * (values[i] - shape);
        }
        assertThat(mean / shape).isCloseTo(1, within(TOLERANCE));
        assertThat(variance / shape).isCloseTo(1, within(TOLERANCE));
    }

    private static double normalBelow(double logOdds, double a, double b) {
        return logOdds < -40
                ? fromLogProbability(a * logOdds - Math.log(a) - Beta.logBeta(a, b))
                : Normal.quantile(Beta.regularizedBeta(1 / (1 + Math.exp(-logOdds)), a, b));
    }

    private static double fromLogProbability(double log) {
        return log < -1 ? Normal.quantile(Math.exp(log)) : -Normal.quantile(-Math.expm1(log));
    }
}
