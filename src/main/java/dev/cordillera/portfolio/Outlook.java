package dev.cordillera.portfolio;

import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import dev.cordillera.portfolio.forecast.Dependence;
import dev.cordillera.portfolio.forecast.Forecaster;
import dev.cordillera.portfolio.forecast.History;
import dev.cordillera.portfolio.forecast.VarianceForecast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios that a request gives or implies.
 *
 * @param forecast null when the caller gave the scenarios
 * @param holdout simulates as many independent scenarios again; null when the caller gave them
 */
record Outlook(
        Scenarios scenarios,
        @Nullable VarianceForecast forecast,
        @Nullable Supplier<Scenarios> holdout,
        List<Warning> warnings) {
    /** Roughly, with the holdout and the fits. */
    private static final double SECONDS_PER_PATH_STEP = 1e-7;

    static int paths(PortfolioRequest request) {
        return Objects.requireNonNullElse(request.paths(), 10_000);
    }

    static Outlook of(PortfolioRequest request, double[] strikes, Execution execution) {
        List<List<Double>> given = request.cashFlows();
        if (given == null) {
            return forecast(request, strikes, execution);
        }
        double[][] byAsset = new double[strikes.length][];
        Arrays.setAll(
                byAsset, i -> given.stream().mapToDouble(row -> row.get(i)).toArray());
        return new Outlook(new Scenarios(byAsset), null, null, List.of());
    }

    private static Outlook forecast(PortfolioRequest request, double[] strikes, Execution execution) {
        execution.expect(SECONDS_PER_PATH_STEP * paths(request) * request.days() * strikes.length);
        List<History> histories = new ArrayList<>();
        for (PortfolioAsset asset : request.assets()) {
            String pointer = "/assets/" + histories.size() + "/prices";
            histories.add(new History(asset.name(), Objects.requireNonNull(asset.prices()), pointer));
        }
        Forecaster model = new Forecaster(
                histories, Objects.requireNonNullElse(request.dependence(), Dependence.GAUSSIAN_COPULA), execution);
        int days = request.days();
        int paths = paths(request);
        long seed = Objects.requireNonNullElse(request.seed(), 1L);
        double[][] variances = model.simulate(days, paths, seed, execution);
        VarianceForecast forecast = model.describe(variances, days, seed, execution);
        // No request can name a negative seed, so the holdout's paths are its own.
        Supplier<Scenarios> holdout = () -> lessStrikes(model.simulate(days, paths, ~seed, execution), strikes);
        return new Outlook(lessStrikes(variances, strikes), forecast, holdout, model.warnings(forecast));
    }

    /** Turns variances into cash flows, in place. */
    private static Scenarios lessStrikes(double[][] variances, double[] strikes) {
        for (int i = 0; i < strikes.length; i++) {
            for (int p = 0; p < variances[i].length; p++) {
                variances[i][p] -= strikes[i] * strikes[i];
            }
        }
        return new Scenarios(variances);
    }
}
