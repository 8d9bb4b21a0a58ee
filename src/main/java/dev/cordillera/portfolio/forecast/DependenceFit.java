package dev.cordillera.portfolio.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fitted joint law of the autoregressions' residuals. Rows and columns follow the order of the assets.
 *
 * @param marginals each asset's own law; absent under LEVY_MIXTURE
 * @param correlation the correlation simulated: of the normal scores under GAUSSIAN_COPULA, and of the normal parts
 *     under CORRELATED_VG
 * @param leastEigenvalue under CORRELATED_VG, of the matrix that would match the residuals' covariances; below zero it
 *     is no correlation matrix, and the nearest one stands in
 * @param lostCovariance under CORRELATED_VG, the root sum of squares of the errors in the covariances between assets,
 *     over that of the covariances themselves: 0 when all are matched, 1 when none is left
 * @param components under LEVY_MIXTURE, the law of each independent component
 * @param mixingMatrix under LEVY_MIXTURE, each asset's residual (row) as a mixture of the components (columns)
 */
public record DependenceFit(
        @Nullable List<ResidualLaw> marginals,
        @Nullable List<List<Double>> correlation,
        @Nullable Double leastEigenvalue,
        @Nullable Double lostCovariance,
        @Nullable List<ResidualLaw> components,
        @Nullable List<List<Double>> mixingMatrix) {}
