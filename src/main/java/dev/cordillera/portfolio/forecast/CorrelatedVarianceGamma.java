package dev.cordillera.portfolio.forecast;

import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import dev.cordillera.math.GammaQuantile;
import java.util.List;

/**
 * Cao's section 3.4: Variance Gamma marginals with independent gamma time changes and correlated normal parts. Equation
 * (3.10) gives the correlation that matches the covariance of each pair of different assets. Where the time changes
 * carry most of the variance, those numbers are not positive semi-definite, and the correlation matrix with the nearest
 * covariances is used.
 */
final class CorrelatedVarianceGamma implements JointResidualDistribution {
    private final List<ResidualLaw> laws;
    private final List<GammaQuantile> clocks;
    private final List<List<Double>> correlation;
    private final double[][] loadings;
    private final double leastEigenvalue;
    private final double lostCovariance;

    CorrelatedVarianceGamma(double[][] residuals, Execution execution) {
        laws = SeriesMatrices.fitMarginals(residuals, execution);
        clocks = laws.stream().map(law -> new GammaQuantile(1 / law.nu())).toList();
        double[] scales = laws.stream().mapToDouble(ResidualLaw::normalLoading).toArray();
        double[][] covariance = SeriesMatrices.meanProducts(residuals, residuals);
        double[][] wanted = new double[scales.length][scales.length];
        for (int i = 0; i < wanted.length; i++) {
            covariance[i][i] = scales[i] * scales[i];
            for (int j = 0; j < wanted.length; j++) {
                wanted[i][j] = covariance[i][j] / (scales[i] * scales[j]);
            }
        }
        leastEigenvalue = ResidualCorrelations.leastEigenvalue(wanted);
        // Project the covariances: in correlations, an asset with a tiny sigma would drag every other pair towards 1.
        double[][] used = leastEigenvalue >= 0 ? wanted : ResidualCorrelations.nearest(covariance, execution);
        lostCovariance = leastEigenvalue >= 0 ? 0 : relativeCovarianceError(wanted, used, scales);
        correlation = SeriesMatrices.boxed(used);
        loadings = ResidualCorrelations.loadings(correlation);
    }

    private static double relativeCovarianceError(double[][] wanted, double[][] used, double[] scales) {
        double squaredErrors = 0;
        double squaredCovariances = 0;
        for (int i = 0; i < wanted.length; i++) {
            for (int j = 0; j < i; j++) {
                double covariance = wanted[i][j] * scales[i] * scales[j];
                double error = covariance - used[i][j] * scales[i] * scales[j];
                squaredErrors += error * error;
                squaredCovariances += covariance * covariance;
            }
        }
        return Math.sqrt(squaredErrors / squaredCovariances);
    }

    @Override
    public int normalsPerAsset() {
        return 2;
    }

    @Override
    public void draw(double[][] normals, double[][] residuals) {
        SeriesMatrices.multiply(loadings, normals, residuals);
        for (int i = 0; i < residuals.length; i++) {
            ResidualLaw law = laws.get(i);
            double[] gammas = normals[residuals.length + i];
            double[] row = residuals[i];
            clocks.get(i).values(gammas, gammas, gammas.length);
            for (int p = 0; p < row.length; p++) {
                double clock = law.nu() * gammas[p];
                row[p] = law.theta() * (clock - 1) + law.sigma() * Math.sqrt(clock) * row[p];
            }
        }
    }

    @Override
    public DependenceFit report() {
        return new DependenceFit(laws, correlation, leastEigenvalue, lostCovariance, null, null);
    }

    @Override
    public List<Warning> warnings() {
        return leastEigenvalue >= 0
                ? List.of()
                : List.of(new Warning(
                        "CORRELATION_PROJECTED",
                        "independent clocks cannot give the residuals' covariances, so the nearest valid correlation"
                                + " matrix is used and " + Math.round(100 * lostCovariance)
                                + "% of the covariance between assets is lost; GAUSSIAN_COPULA keeps it"));
    }
}
