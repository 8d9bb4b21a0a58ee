package dev.cordillera.portfolio.forecast;

import dev.cordillera.math.Execution;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Cao's section 3.2: Variance Gamma marginals whose normal scores are jointly normal. */
final class GaussianCopula implements JointResidualDistribution {
    private final List<NormalScoreTransform> scores;
    private final double[][] loadings;
    private final DependenceFit report;

    GaussianCopula(double[][] residuals, Execution execution) {
        int assets = residuals.length;
        List<ResidualLaw> laws = SeriesMatrices.fitMarginals(residuals, execution);
        scores = SeriesMatrices.mapRows(assets, i -> new NormalScoreTransform(laws.get(i)), execution);
        double[][] normals = SeriesMatrices.mapRows(assets, i -> centredScores(scores.get(i), residuals[i]), execution)
                .toArray(double[][]::new);
        List<List<Double>> correlation =
                SeriesMatrices.boxed(ResidualCorrelations.of(SeriesMatrices.meanProducts(normals, normals)));
        loadings = ResidualCorrelations.loadings(correlation);
        report = new DependenceFit(laws, correlation, null, null, null, null);
    }

    private static double[] centredScores(NormalScoreTransform scores, double[] residuals) {
        double[] normals = Arrays.stream(residuals).map(scores::score).toArray();
        double mean = StatUtils.mean(normals);
        return Arrays.stream(normals).map(z -> z - mean).toArray();
    }

    @Override
    public void draw(double[][] normals, double[][] residuals) {
        SeriesMatrices.multiply(loadings, normals, residuals);
        for (int i = 0; i < residuals.length; i++) {
            scores.get(i).toQuantiles(residuals[i]);
        }
    }

    @Override
    public DependenceFit report() {
        return report;
    }
}
