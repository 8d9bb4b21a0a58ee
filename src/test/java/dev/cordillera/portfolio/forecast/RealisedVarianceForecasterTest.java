package dev.cordillera.portfolio.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import dev.cordillera.math.Normal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class RealisedVarianceForecasterTest {
    private static final double[] LAGS = {0.3, -0.15, 0, 0.1, 0.2};
    private static final ResidualLaw LAW = new ResidualLaw(0.3, 0.3, -0.4);

    @Test
    void theTransformIsTheNormalHazardRateAndHasAnInverse() {
        double[] x = {-6.65, -4, -1, 0, 1.9, 2.1, 6};
        double[] sums = new double[x.length];
        HardyLittlewoodTransform.addTo(sums, x, new double[x.length], new double[x.length]);
        for (int k = 0; k < x.length; k++) {
            double hazard = Normal.density(x[k]) / Normal.cdf(-x[k]);
            assertThat(sums[k]).isCloseTo(hazard, within(1e-12 * hazard));
            assertThat(HardyLittlewoodTransform.inverse(hazard)).isCloseTo(x[k], within(1e-10));
        }
        assertThat(HardyLittlewoodTransform.inverse(SquaredReturnHistory.MIN_SQUARED_RETURN))
                .isCloseTo(-5.92, within(0.005));
        assertThat(HardyLittlewoodTransform.inverse(3_000)).isCloseTo(3_000 - 1 / 3_000.0, within(1e-6));
    }

    @Test
    void closesMadeByTheModelGiveBackItsLagsAndItsForecast() {
        Well19937c random = new Well19937c(3);
        double[] x = extended(
                new double[] {-4, -4, -4, -4, -4}, -2.2, LAGS, VarianceGammaResidualSamples.of(LAW, 6_000, random));
        // A wild last week makes the forecast depend on the order of the lags.
        System.arraycopy(new double[] {-3, -5, -5, -4.5, -2.8}, 0, x, x.length - 5, 5);
        RealisedVarianceForecaster model =
                new RealisedVarianceForecaster(List.of(history(x)), Dependence.GAUSSIAN_COPULA, Execution.SERIAL);
        VarianceForecast forecast =
                model.describe(model.simulate(7, 20_000, 1, Execution.SERIAL), 7, 1, Execution.SERIAL);
        AssetForecast asset = forecast.assets().get(0);
        double[] lags = asset.lags().stream().mapToDouble(lag -> lag).toArray();
        assertThat(lags).containsExactly(LAGS, within(3 / Math.sqrt(6_000)));

        double[] lastWeek = Arrays.copyOfRange(x, x.length - 5, x.length);
        ResidualLaw fitted = forecast.residuals().marginals().get(0);
        double[] plain = new double[30_000];
        Arrays.setAll(
                plain,
                p -> 252.0
                        / 7
                        * Arrays.stream(extended(
                                        lastWeek,
                                        asset.constant(),
                                        lags,
                                        VarianceGammaResidualSamples.of(fitted, 7, random)))
                                .skip(5)
                                .map(HardyLittlewoodTransform::of)
                                .sum());
        double error = Math.hypot(asset.errorEstimate(), Math.sqrt(StatUtils.variance(plain) / plain.length));
        assertThat(error).isLessThan(0.01 * asset.mean());
        assertThat(asset.mean()).isCloseTo(StatUtils.mean(plain), within(4 * error));
        for (VarianceQuantile quantile : asset.quantiles()) {
            double p = quantile.probability();
            double below =
                    Arrays.stream(plain).filter(v -> v < quantile.variance()).count() / 30_000.0;
            assertThat(below).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) * (1 / 20_000.0 + 1 / 30_000.0))));
        }
    }

    @Test
    void aForecastThatExplodesIsFlaggedAndOneThatRunsAwayIsRefused() {
        double[] shocks = VarianceGammaResidualSamples.of(new ResidualLaw(0.02, 0.3, 0), 80, new Well19937c(5));
        double[] x =
                extended(new double[] {-4.4, -4.4, -4.4, -4.4, -4.4}, 0.18, new double[] {1.04, 0, 0, 0, 0}, shocks);
        Arrays.setAll(x, t -> x[t] > -4.5 ? x[t] : -9 - x[t]);
        RealisedVarianceForecaster model =
                new RealisedVarianceForecaster(List.of(history(x)), Dependence.CORRELATED_VG, Execution.SERIAL);

        VarianceForecast month =
                model.describe(model.simulate(21, 1_000, 1, Execution.SERIAL), 21, 1, Execution.SERIAL);

        assertThat(model.warnings(month)).extracting(Warning::code).contains("FORECAST_FAR_FROM_HISTORY");
        assertThatThrownBy(() -> model.simulate(756, 1_000, 1, Execution.SERIAL))
                .isInstanceOf(NoConvergence.class);
    }

    private static double[] extended(double[] start, double constant, double[] lags, double[] shocks) {
        double[] x = Arrays.copyOf(start, 5 + shocks.length);
        for (int t = 5; t < x.length; t++) {
            x[t] = constant + shocks[t - 5];
            for (int lag = 0; lag < 5; lag++) {
                x[t] += lags[lag] * x[t - 1 - lag];
            }
        }
        return x;
    }

    private static SquaredReturnHistory history(double[] x) {
        List<Double> closes = new ArrayList<>(List.of(100.0));
        for (double each : x) {
            double last = closes.get(closes.size() - 1);
            closes.add(last * Math.exp(Math.copySign(Math.sqrt(HardyLittlewoodTransform.of(each)), 100 - last)));
        }
        return new SquaredReturnHistory("A", closes, "/prices");
    }
}
