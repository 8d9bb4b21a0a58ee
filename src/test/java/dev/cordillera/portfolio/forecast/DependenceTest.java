package dev.cordillera.portfolio.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;

class DependenceTest {
    private static final int DAYS = 5_000;
    private static final ResidualLaw[] LAWS = {
        new ResidualLaw(1, 0.9, 0), new ResidualLaw(0.8, 0.5625, -0.8), new ResidualLaw(0.96, 0.49, 0.4)
    };

    private final RandomGenerator random = new Well19937c(7);

    @Test
    void fastIcaRecoversAKnownMixingMatrix() {
        double[][] mixing = {{0.5, 0.3, -0.2}, {-0.3, 0.4, 0.1}, {0.2, 0.3, 0.6}};
        double[][] sources = Arrays.stream(LAWS)
                .map(law -> VarianceGammaResidualSamples.centred(VarianceGammaResidualSamples.of(law, 20_000, random)))
                .toArray(double[][]::new);
        double[][] series = new double[3][20_000];
        SeriesMatrices.multiply(mixing, sources, series);

        IndependentComponents found = IndependentComponents.of(series, Execution.SERIAL);

        // Order and sign are arbitrary, so the inverse of one matrix times the other is a signed permutation.
        double[][] product = MatrixUtils.inverse(MatrixUtils.createRealMatrix(found.mixing()))
                .multiply(MatrixUtils.createRealMatrix(mixing))
                .getData();
        assertThat(found.converged()).isTrue();
        for (double[] row : product) {
            assertThat(Arrays.stream(row).map(Math::abs).sorted().toArray())
                    .containsExactly(new double[] {0, 0, 1}, within(0.05));
        }
    }

    @Test
    void theMixtureGivesTheSeriesBackEvenWhenNoRotationIsBest() {
        double[][] series = normals(12, 100);
        IndependentComponents found = IndependentComponents.of(series, Execution.SERIAL);

        double[][] remixed = new double[12][100];
        SeriesMatrices.multiply(found.mixing(), found.components(), remixed);
        assertClose(remixed, series, 1e-10);
        assertClose(
                SeriesMatrices.meanProducts(found.components(), found.components()),
                MatrixUtils.createRealIdentityMatrix(12).getData(),
                1e-10);
    }

    @Test
    void correlatedGammaRecoversTheCorrelationOfTheNormalParts() {
        DependenceFit fit = new CorrelatedVarianceGamma(correlated(0.5), Execution.SERIAL).report();

        assertThat(fit.correlation().get(0).subList(1, 3))
                .allSatisfy(rho -> assertThat(rho).isCloseTo(0.5, within(0.06)));
        assertThat(fit.lostCovariance()).isZero();
    }

    @Test
    void everyModelDrawsTheCovariancesThatItWasFittedTo() {
        double[][] series = correlated(0.6);
        for (JointResidualDistribution joint : List.of(
                new GaussianCopula(series, Execution.SERIAL),
                new LevyMixture(series, Execution.SERIAL),
                new CorrelatedVarianceGamma(series, Execution.SERIAL))) {
            double[][] drawn = new double[3][40_000];
            joint.draw(normals(3 * joint.normalsPerAsset(), 40_000), drawn);

            // The sample's own variances have a standard error of 0.03.
            assertClose(SeriesMatrices.meanProducts(drawn, drawn), SeriesMatrices.meanProducts(series, series), 0.07);
        }
    }

    @Test
    void aSharedClockIsMoreThanIndependentClocksCanGiveAndTheLossIsReported() {
        double[] one = VarianceGammaResidualSamples.centred(VarianceGammaResidualSamples.of(LAWS[1], 1_000, random));

        CorrelatedVarianceGamma joint = new CorrelatedVarianceGamma(new double[][] {one, one, one}, Execution.SERIAL);

        double loading = joint.report().marginals().get(0).normalLoading();
        double wanted = Arrays.stream(one).map(x -> x * x).average().orElseThrow() / (loading * loading);
        assertThat(joint.report().leastEigenvalue()).isCloseTo(1 - wanted, within(1e-9));
        assertThat(joint.report().lostCovariance()).isCloseTo(1 - 1 / wanted, within(1e-6));
        assertThat(joint.warnings()).extracting(Warning::code).containsExactly("CORRELATION_PROJECTED");
    }

    /** The example in Higham, "Computing the nearest correlation matrix" (2002). */
    @Test
    void theNearestCorrelationMatrixIsHighams() {
        double[][] nearest =
                ResidualCorrelations.nearest(new double[][] {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}}, Execution.SERIAL);

        assertClose(nearest, new double[][] {{1, 0.7607, 0.1573}, {0.7607, 1, 0.7607}, {0.1573, 0.7607, 1}}, 1e-4);
        assertThat(ResidualCorrelations.leastEigenvalue(nearest)).isGreaterThan(-1e-12);
    }

    /** The third covariance can be 0.1 sqrt((1 + rho) / 2) at most, which leaves a least squares problem in rho. */
    @Test
    void anAssetWithASmallVarianceDoesNotDistortTheOtherPairs() {
        double[][] wanted = {{1, 0.3, 0.5}, {0.3, 1, 0.5}, {0.5, 0.5, 0.01}};

        assertThat(ResidualCorrelations.nearest(wanted, Execution.SERIAL)[0][1]).isCloseTo(0.3257, within(5e-4));
    }

    private double[][] correlated(double rho) {
        double[][] normals = normals(4, DAYS);
        double[][] series = new double[3][];
        Arrays.setAll(series, i -> {
            Arrays.setAll(normals[i], t -> Math.sqrt(rho) * normals[3][t] + Math.sqrt(1 - rho) * normals[i][t]);
            return VarianceGammaResidualSamples.centred(
                    VarianceGammaResidualSamples.given(LAWS[i], normals[i], random));
        });
        return series;
    }

    private double[][] normals(int rows, int length) {
        return Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                        .limit(length)
                        .toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    private static void assertClose(double[][] actual, double[][] expected, double tolerance) {
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).containsExactly(expected[i], within(tolerance));
        }
    }
}
