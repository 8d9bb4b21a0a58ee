package dev.cordillera.portfolio.forecast;

import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import java.util.List;

/** Cao's section 3.3: a linear mixture of independent Variance Gamma components. */
final class LevyMixture implements JointResidualDistribution {
    private final IndependentComponents unmixed;
    private final List<ResidualLaw> laws;
    private final List<NormalScoreTransform> scores;

    LevyMixture(double[][] residuals, Execution execution) {
        unmixed = IndependentComponents.of(residuals, execution);
        laws = SeriesMatrices.fitMarginals(unmixed.components(), execution);
        scores = SeriesMatrices.mapRows(laws.size(), i -> new NormalScoreTransform(laws.get(i)), execution);
    }

    @Override
    public void draw(double[][] normals, double[][] residuals) {
        for (int i = 0; i < normals.length; i++) {
            scores.get(i).toQuantiles(normals[i]);
        }
        SeriesMatrices.multiply(unmixed.mixing(), normals, residuals);
    }

    @Override
    public DependenceFit report() {
        return new DependenceFit(null, null, null, null, laws, SeriesMatrices.boxed(unmixed.mixing()));
    }

    @Override
    public List<Warning> warnings() {
        return unmixed.converged()
                ? List.of()
                : List.of(new Warning(
                        "FIT_NOT_CONVERGED",
                        "FastICA did not settle, so the history does not determine the components. The mixture still"
                                + " has the residuals' covariances; give a longer history, or use GAUSSIAN_COPULA"));
    }
}
