package dev.cordillera.calibration;

import dev.cordillera.model.AssetModel;
import dev.cordillera.model.BlackScholes;
import dev.cordillera.model.FitObjective;
import java.util.Arrays;
import java.util.List;

/**
 * Fits one volatility to all quotes. Under the implied-volatility objective the minimum is their weighted mean, which
 * is also the initial guess.
 */
final class BlackScholesFamily implements Family {
    /** The upper bound of the search, 500%. */
    private static final double MAX_VOLATILITY = 5;

    @Override
    public String name() {
        return "BLACK_SCHOLES";
    }

    @Override
    public List<Range> box() {
        return List.of(Range.positive("volatility", 1e-4, MAX_VOLATILITY));
    }

    @Override
    public List<AssetModel> guesses(FitTask task) {
        double mean = task.sheet().slices().stream()
                .flatMap(slice -> slice.quotes().stream())
                .mapToDouble(quote -> quote.weight() * quote.volatility())
                .sum();
        return List.of(new BlackScholes(Math.min(mean, MAX_VOLATILITY)));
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
