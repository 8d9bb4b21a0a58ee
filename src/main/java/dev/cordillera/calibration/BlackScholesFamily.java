package dev.cordillera.calibration;

import dev.cordillera.model.AssetModel;
import dev.cordillera.model.BlackScholes;
import dev.cordillera.model.FitObjective;
import java.util.Arrays;
import java.util.List;

/** One volatility for every quote. Under the volatility objective it is their weighted mean, which is the guess. */
final class BlackScholesFamily implements Family {
    @Override
    public String name() {
        return "BLACK_SCHOLES";
    }

    @Override
    public List<Range> box() {
        return List.of(Range.positive("volatility", 1e-4, 5));
    }

    @Override
    public List<AssetModel> guesses(FitTask task) {
        double mean = task.sheet().slices().stream()
                .flatMap(slice -> slice.quotes().stream())
                .mapToDouble(quote -> quote.weight() * quote.volatility())
                .sum();
        return List.of(new BlackScholes(Math.min(mean, 5)));
    }

    @Override
    public SheetPricer pricer(FitTask task, AssetModel start) {
        return new SheetPricer() {
            @Override
            public double[] values(AssetModel model) {
                double[] volatilities = new double[task.sheet().size()];
                Arrays.fill(volatilities, model.parameters().get(0).value());
                return volatilities;
            }

            @Override
            public FitObjective gives() {
                return FitObjective.IMPLIED_VOLATILITY;
            }
        };
    }
}
