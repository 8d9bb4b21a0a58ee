package dev.cordillera.portfolio.forecast;

import dev.cordillera.math.Execution;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Cao's section 3.2: Variance Gamma marginals whose normal scores are jointly normal. */
final class GaussianCopula implements JointResiduals {
    private final List<NormalScores> scores;
    private final double[][] loadings;
    private final DependenceFit report;

    GaussianCopula(double[][] residuals, Execution execution) {
        int assets = residuals.length;
        List<ResidualLaw> laws = Series.laws(residuals, execution);
        scores = Series.each(assets, i -> new NormalScores(laws.get(i)), execution);
        double[][] normals = Series.each(assets, i -> centredScores(scores.get(i), residuals[i]), execution)
                .toArray(double[][]::new);
        List<List<Double>> correlation = Series.boxed(Correlations.of(Series.meanProducts(normals, normals)));
        loadings = Correlations.loadings(correlation);
        report = new DependenceFit(laws, correlation, null, null, null, null);
    }

    private static double[] centredScores(NormalScores scores, double[] residuals) {
        double[] normals = Arrays.stream(residuals).map(scores::score).toArray();
        double mean = StatUtils.mean(normals);
        return Arrays.stream(normals).map(z -> z - mean).toArray();
    }

    @Override
    public void draw(double[][] normals, double[][] residuals) {
        Series.mix(loadings, normals, residuals);
        for (int i = 0; i < residuals.length; i++) {
            scores.get(i).toQuantiles(residuals[i]);
        }
    }

    @Override
    public DependenceFit report() {
        return report;
    }
}
