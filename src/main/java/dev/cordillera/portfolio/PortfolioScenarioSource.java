package dev.cordillera.portfolio;

import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import dev.cordillera.portfolio.forecast.Dependence;
import dev.cordillera.portfolio.forecast.RealisedVarianceForecaster;
import dev.cordillera.portfolio.forecast.SquaredReturnHistory;
import dev.cordillera.portfolio.forecast.VarianceForecast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The cash flow scenarios of a portfolio request: the caller's own, or simulated from a variance forecast.
 *
 * @param forecast null when the caller gave the scenarios
 * @param holdout simulates as many independent scenarios again; null when the caller gave them
 */
record PortfolioScenarioSource(
        CashFlowScenarios scenarios,
        @Nullable VarianceForecast forecast,
        @Nullable Supplier<CashFlowScenarios> holdout,
        List<Warning> warnings) {
    /** The rough cost of one path, day and asset, including the holdout and the fits. */
    private static final double SECONDS_PER_PATH_STEP = 1e-7;

    /** Used when the request gives no number of paths. */
    private static final int DEFAULT_PATHS = 10_000;

    /** Used when the request gives no seed. */
    private static final long DEFAULT_SEED = 1;

    static int paths(PortfolioRequest request) {
        return Objects.requireNonNullElse(request.paths(), DEFAULT_PATHS);
    }

    static PortfolioScenarioSource of(PortfolioRequest request, double[] strikes, Execution execution) {
        List<List<Double>> given = request.cashFlows();
        if (given == null) {
            return forecast(request, strikes, execution);
        }
        double[][] byAsset = new double[strikes.length][];
        Arrays.setAll(
                byAsset, i -> given.stream().mapToDouble(row -> row.get(i)).toArray());
        return new PortfolioScenarioSource(new CashFlowScenarios(byAsset), null, null, List.of());
    }

    private static PortfolioScenarioSource forecast(PortfolioRequest request, double[] strikes, Execution execution) {
        execution.expect(SECONDS_PER_PATH_STEP * paths(request) * request.days() * strikes.length);
        List<SquaredReturnHistory> histories = new ArrayList<>();
        for (PortfolioAsset asset : request.assets()) {
            String pointer = "/assets/" + histories.size() + "/prices";
            histories.add(new SquaredReturnHistory(asset.name(), Objects.requireNonNull(asset.prices()), pointer));
        }
        RealisedVarianceForecaster model = new RealisedVarianceForecaster(
                histories, Objects.requireNonNullElse(request.dependence(), Dependence.GAUSSIAN_COPULA), execution);
        int days = request.days();
        int paths = paths(request);
        long seed = Objects.requireNonNullElse(request.seed(), DEFAULT_SEED);
        double[][] variances = model.simulate(days, paths, seed, execution);
        VarianceForecast forecast = model.describe(variances, days, seed, execution);
        // A request's seed is never negative, so ~seed gives the holdout paths that no request can select.
        Supplier<CashFlowScenarios> holdout = () -> toCashFlows(model.simulate(days, paths, ~seed, execution), strikes);
        return new PortfolioScenarioSource(
                toCashFlows(variances, strikes), forecast, holdout, model.warnings(forecast));
    }

    /** Turns each realised variance V into the cash flow {@code V - K^2}, in place. */
    private static CashFlowScenarios toCashFlows(double[][] variances, double[] strikes) {
        for (int i = 0; i < strikes.length; i++) {
            for (int p = 0; p < variances[i].length; p++) {
                variances[i][p] -= strikes[i] * strikes[i];
            }
        }
        return new CashFlowScenarios(variances);
    }
}
