package dev.cordillera.calibration.mixing;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.LognormalVarianceModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prices quotes under a lognormal-variance model by the mixing formula, on fixed grids and random numbers. */
public final class MixingQuoteSheetPricer implements QuoteSheetPricer {
    private static final double RELATIVE_STEP = 1e-7;

    /** The simulation does not resolve prices below this fraction of {@code sqrt(forward * strike)}. */
    private static final double PRICE_RESOLUTION = 1e-7;

    private final Underlying asset;
    private final MixingSimulation plan;

    // Caches the last prices: the finest simulation costs as much as a whole search, and both the SIMULATED_FIT warning
    // and the report need it.
    private @Nullable AssetModel cachedModel;
    private double[] prices = {};

    public MixingQuoteSheetPricer(CalibrationTask task, AssetModel typical, MixingSimulation.MixingSettings settings) {
        this.asset = task.asset();
        this.plan = new MixingSimulation(
                task.sheet().onClock(asset.axis().clock()), process(typical), settings, task.execution());
    }

    @Override
    public double[] values(AssetModel model) {
        if (!model.equals(cachedModel)) {
            prices = plan.prices(process(model));
            cachedModel = model;
        }
        if (!Arrays.stream(prices).allMatch(Double::isFinite)) {
            throw new NoConvergence("", "its simulation overflows");
        }
        return prices.clone();
    }

    @Override
    public double resolution() {
        return PRICE_RESOLUTION;
    }

    @Override
    public double[][] gradient(AssetModel model, double[] values, int[] parameters) {
        List<ModelParameter> all = model.parameters();
        List<LogVarianceProcess> bumpedProcesses = new ArrayList<>();
        double[] steps = new double[parameters.length];
        for (int j = 0; j < parameters.length; j++) {
            steps[j] = all.get(parameters[j]).bump(RELATIVE_STEP);
            bumpedProcesses.add(process(model.shifted(parameters[j], steps[j])));
        }
        double[][] changes = plan.pricesAndChanges(process(model), bumpedProcesses);
        double[][] rows = new double[parameters.length][];
        Arrays.setAll(
                rows,
                j -> Arrays.stream(changes[j + 1])
                        .map(change -> change / steps[j])
                        .toArray());
        return rows;
    }

    private LogVarianceProcess process(AssetModel model) {
        return ((LognormalVarianceModel) model).process(asset);
    }
}
