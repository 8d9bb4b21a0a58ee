package dev.cordillera.calibration;

import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.failure.Require;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.LocalVolatility;
import java.util.List;

/** Shows the asset's surface against its quotes. The surface has no parameters to search, and weighs each quote by its spread. */
final class LocalVolatilityFamily implements ModelFamily {
    @Override
    public String name() {
        return "LOCAL_VOLATILITY";
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return List.of();
    }

    @Override
    public boolean fitsVarianceSwaps() {
        return true;
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        return List.of(new LocalVolatility());
    }

    @Override
    public FittedModel solve(CalibrationTask task) {
        Require.that(
                task.fixed().isEmpty(), "/fixedParameters", "must be empty, since " + name() + " has no parameters");
        Require.that(
                task.objective() == FitObjective.IMPLIED_VOLATILITY,
                "/objective",
                "must be IMPLIED_VOLATILITY, since " + name() + " is the one surface that every price reads");
        AssetSurface surface = AssetSurface.of(task.asset(), task.execution());
        Require.that(
                surface.sheet().size() == task.sheet().size(),
                task.quotesPointer(),
                "have an expiry whose volatility times the square root of time is above 10, which a surface cannot hold; remove it");
        return new FittedModel(new LocalVolatility(), List.of(), true, surface.inconsistencies());
    }

    @Override
    public QuoteSheetPricer pricer(CalibrationTask task, AssetModel start) {
        return new QuoteSheetPricer() {
            @Override
            public double[] values(AssetModel model) {
                return AssetSurface.of(task.asset(), task.execution()).volatilities();
            }

            @Override
            public FitObjective valueType() {
                return FitObjective.IMPLIED_VOLATILITY;
            }
        };
    }
}
