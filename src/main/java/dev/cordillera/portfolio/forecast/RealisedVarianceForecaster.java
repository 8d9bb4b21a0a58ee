package dev.cordillera.portfolio.forecast;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** A model of several assets' realised variance, fitted to histories of the same days. */
public final class RealisedVarianceForecaster {
    private static final double[] PROBABILITIES = {0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99};

    /** A volatility of 100,000%. A path beyond it means that the autoregression is explosive. */
    private static final double EXPLOSIVE_VARIANCE = 1e6;

    private final List<SquaredReturnHistory> histories;
    private final Dependence dependence;
    private final List<Autoregression> regressions;
    private final JointResidualDistribution joint;

    public RealisedVarianceForecaster(
            List<SquaredReturnHistory> histories, Dependence dependence, Execution execution) {
        this.histories = histories;
        this.dependence = dependence;
        // Serial, so that the error always names the first invalid history.
        regressions = SeriesMatrices.mapRows(
                histories.size(),
                i -> Autoregression.of(
                        histories.get(i).transformed(), histories.get(i).pointer()),
                execution.serial());
        double[][] residuals =
                regressions.stream().map(Autoregression::residuals).toArray(double[][]::new);
        joint = switch (dependence) {
            case GAUSSIAN_COPULA -> new GaussianCopula(residuals, execution);
            case LEVY_MIXTURE -> new LevyMixture(residuals, execution);
            case CORRELATED_VG -> new CorrelatedVarianceGamma(residuals, execution);
        };
    }

    /** Annualised realised variance over the next days: a row of paths for each asset. */
    public double[][] simulate(int days, int paths, long seed, Execution execution) {
        double[][] variances =
                new AutoregressiveVarianceSimulation(regressions, joint).simulate(days, paths, seed, execution);
        for (int i = 0; i < variances.length; i++) {
            if (!Arrays.stream(variances[i]).allMatch(variance -> variance < EXPLOSIVE_VARIANCE)) {
                throw new NoConvergence(
                        histories.get(i).pointer(),
                        "the autoregression fitted to these closes grows without bound; give a longer history, or a"
                                + " shorter horizonDays");
            }
        }
        return variances;
    }

    /** Describes the model, and the variances that it simulated with these settings. */
    public VarianceForecast describe(double[][] variances, int days, long seed, Execution execution) {
        List<AssetForecast> assets =
                SeriesMatrices.mapRows(histories.size(), i -> describe(i, variances[i]), execution);
        return new VarianceForecast(dependence, days, variances[0].length, seed, assets, joint.report());
    }

    private AssetForecast describe(int asset, double[] variances) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(variances);
        SquaredReturnHistory history = histories.get(asset);
        Autoregression regression = regressions.get(asset);
        return new AssetForecast(
                history.name(),
                StatUtils.mean(variances),
                ReplicateStandardError.of(variances, StatUtils::mean),
                Arrays.stream(PROBABILITIES)
                        .mapToObj(p -> new VarianceQuantile(p, percentile.evaluate(100 * p)))
                        .toList(),
                history.variance(),
                history.flooredReturns(),
                regression.constant(),
                Arrays.stream(regression.lags()).boxed().toList());
    }

    public List<Warning> warnings(VarianceForecast forecast) {
        return Stream.concat(ForecastChecks.of(histories, forecast).stream(), joint.warnings().stream())
                .toList();
    }
}
