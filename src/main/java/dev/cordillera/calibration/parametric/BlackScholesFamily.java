package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.market.TradingClock;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.BlackScholes;
import dev.cordillera.model.FitObjective;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Fits one volatility to all quotes. Under the implied-volatility objective the minimum is their weighted mean, which
 * is also the initial guess.
 */
public final class BlackScholesFamily implements ModelFamily {
    /** The upper bound of the search, 500%. */
    private static final double MAX_VOLATILITY = 5;

    @Override
    public String name() {
        return "BLACK_SCHOLES";
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return List.of(ParameterSearchRange.positive("volatility", 1e-4, MAX_VOLATILITY));
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        double mean = task.sheet().slices().stream()
                .flatMap(slice -> slice.quotes().stream())
                .mapToDouble(quote -> quote.weight() * quote.volatility())
                .sum();
        return List.of(new BlackScholes(Math.min(mean, MAX_VOLATILITY)));
    }

    @Override
    public QuoteSheetPricer pricer(CalibrationTask task, AssetModel start) {
        return new QuoteSheetPricer() {
            @Override
            public double[] values(AssetModel model) {
                double volatility = model.parameters().get(0).value();
                TradingClock clock = task.asset().axis().clock();
                return task.sheet().slices().stream()
                        .flatMapToDouble(slice -> DoubleStream.generate(
                                        () -> volatility * Math.sqrt(clock.rate(0, slice.years())))
                                .limit(slice.size()))
                        .toArray();
            }

            @Override
            public FitObjective valueType() {
                return FitObjective.IMPLIED_VOLATILITY;
            }
        };
    }
}
